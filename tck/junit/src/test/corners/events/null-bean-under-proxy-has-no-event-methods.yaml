statement: Once an auto-proxy creator has tried to proxy a null bean, that bean is taken to have no event methods.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product, lazy: true, needs: [argument b]}
  a: {lazy: true, needs: [property b]}
  product: {}
  autoProxyCreator: {is: autoProxyCreator, watches: [b]}
  b: {madeBy: staticMethod, lazy: true, needs: [property a], hooks: [eventListener, {create: [return-null]}]}
steps: [start]
