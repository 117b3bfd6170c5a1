statement: A factory bean that a processor predicts to be a plain bean has no type under its name with an ampersand.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: causes
beans:
  a: {defined: false}
  q: {hooks: [{predictType: [return-type a for factory]}]}
  factory: {product: product, lazy: true, hooks: [constructor, getObject]}
  product: {}
steps: [start, type-of factory, type-of &factory, get-all a, get-all product, get-by-type product]
