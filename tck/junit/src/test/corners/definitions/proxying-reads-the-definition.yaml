statement: Proxying an object that was made elsewhere fails if the definition of its name has a missing parent.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  autoProxyCreator: {is: autoProxyCreator, watches: [a]}
  product: {}
  factory: {product: product}
  a: {parent: product}
steps: [start, initialize a]
