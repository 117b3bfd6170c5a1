statement: A registered factory bean is asked whether its product is shared before any bean processor is created.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  autoProxyCreator: {is: autoProxyCreator}
  factory: {defined: false, product: product, hooks: [{singletonProduct: [throw error]}]}
  product: {}
steps: [register-singleton factory, start]
