statement: If another instance is injected while a collaborator is made, the outer one does not check its choice again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {needs: [optional factory]}
  factory: {product: product, scope: prototype, needs: [property owned], hooks: [constructor]}
  owned: {lazy: true, hooks: [{constructor: [create product]}]}
steps: [start, create product]
