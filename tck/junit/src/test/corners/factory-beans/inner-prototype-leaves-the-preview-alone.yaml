statement: A factory bean that was constructed to tell its product's type is not reused for an inner bean of the same name in a prototype.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  f: {hooks: [{processFactory: [define factory, define product]}]}
  factory: {product: product, lazy: true, hooks: [constructor]}
  product: {scope: prototype, needs: [inner factory], hooks: [onEvent]}
steps: [start]
