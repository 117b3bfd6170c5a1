statement: A factory bean that was only registered passes every qualifier.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [set-property c factory for product]}]}
  c: {defined: false}
  product: {}
  a: {needs: [method c]}
  factory: {defined: false, product: product, hooks: [{objectType: [throw]}]}
steps: [register-singleton factory, start]
