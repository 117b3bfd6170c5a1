statement: The refresh fails if the context is closed during the search for event methods, and a bean has such a method.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {hooks: [eventListener]}
  c: {hooks: [{onEvent: [close]}]}
  product: {}
  factory: {product: product, lazy: true, hooks: [{constructor: [publish ping]}]}
steps: [start]
