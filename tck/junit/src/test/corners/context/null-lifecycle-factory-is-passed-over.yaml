statement: A factory bean that is a lifecycle bean but has turned out null is passed over, without being asked for a type.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  factory: {madeBy: staticMethod, product: product, hooks: [start, {create: [return-null]}]}
steps: [start]
