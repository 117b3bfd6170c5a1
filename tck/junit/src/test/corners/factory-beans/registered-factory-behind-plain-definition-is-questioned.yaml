statement: A factory bean that is registered in place of a plainly typed definition is asked during the refresh whether its product is shared.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {madeBy: staticMethod, declaredAs: object, product: product, hooks: [{singletonProduct: [throw error]}]}
  product: {}
steps: [register-singleton factory, start]
