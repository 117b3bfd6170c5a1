statement: Whether a listening product is shared is asked only for an event whose audience will be remembered.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  r: {dependsOn: [factory], hooks: [{afterInit: [destroy-singleton factory]}]}
  factory: {product: product, hooks: [eagerProduct]}
  product: {hooks: [onEvent]}
  p: {hooks: [{properties: [publish ping]}]}
steps: [start, stop-lifecycle]
