statement: Asking for the product type of a factory bean that is null fails.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: causes
beans:
  factory: {product: product, madeBy: staticMethod, hooks: {create: return-null}}
  product: {}
steps: [start, type-of factory, type-of &factory, get-all product, get factory, get &factory, type-of factory]
