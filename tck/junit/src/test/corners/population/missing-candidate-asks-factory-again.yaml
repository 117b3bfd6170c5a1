statement: When no bean fits a qualified point, each definition of its type is checked once more, which constructs a failing factory bean again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [set-property c factory for product]}]}
  c: {defined: false}
  product: {}
  a: {needs: [method c]}
  factory: {product: product, hooks: [{constructor: [stop-lifecycle]}]}
steps: [start]
