statement: When no bean fits a qualified point, an abstract definition is not checked again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [set-property c factory for product]}]}
  c: {defined: false}
  product: {}
  a: {needs: [method c]}
  factory: {product: product, abstract: true, hooks: [constructor]}
steps: [start]
