statement: A bean that is redefined while it is injected leaves out a setter that was called for the same working copy.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product, scope: custom, needs: [property b], hooks: [{getObject: [define c]}]}
  a: {needs: [property factory]}
  product: {}
  b: {hooks: [constructor]}
  c: {needs: [resource a, method b], hooks: [pauseWithCallback]}
steps: [start, destroy-singleton b, close]
