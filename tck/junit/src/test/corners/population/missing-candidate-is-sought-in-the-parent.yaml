statement: When no bean fits a qualified point, the parent's definitions of its type are checked once more too.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [set-property c factory for product]}]}
  c: {defined: false}
  product: {}
  a: {needs: [method c]}
  factory: {inParent: true, product: product, hooks: [{constructor: [stop-lifecycle]}]}
steps: [start]
