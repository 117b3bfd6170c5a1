statement: To learn whether a listening product is shared, the context creates its factory bean again if that has just been destroyed.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  r: {dependsOn: [factory], hooks: [{afterInit: [destroy-singleton factory]}]}
  factory: {product: product, hooks: [eagerProduct]}
  product: {hooks: [onEvent]}
steps: [start]
