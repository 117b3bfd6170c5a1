statement: A listener bean is asked for its type before it is looked up, which fails if its supplier once gave a factory bean and now does not.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product}
  product: {}
  owner: {madeBy: supplier, hooks: [onEvent, {create: [substitute factory once]}]}
  b: {needs: [property factory]}
steps: [remove factory, start, publish ping]
