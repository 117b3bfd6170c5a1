statement: A search by type finds a singleton that is registered by a factory bean which the same search constructs.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [bareFactory]
beans:
  factory: {product: item, hooks: [{objectType: [return-null]}, {constructor: [throw once, register-singleton item]}]}
  item: {}
steps: [type-of factory, get-by-type item]
