statement: The search for lifecycle beans does not ask a registered factory bean for its product's type if the product is not shared.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  f: {product: i, defined: false, hooks: {singletonProduct: return-false, eagerProduct: return-false, objectType: throw}}
  i: {}
steps: [start, register-singleton f, start-lifecycle]
