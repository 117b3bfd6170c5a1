statement: An object that is destroyed under a definition which has claimed a method of the destroy interface's name gets no call of that interface.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product, methods: {super.destroy: {as: [preDestroy]}}}
  product: {hooks: [destroy]}
steps: [start, get factory, destroy factory]
