statement: Before a lookup by type fails as ambiguous, each candidate that exists is requested as that type, and again if it turns out to be of another.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product, hooks: [eagerProduct, getObject, {objectType: [return-type messageSource]}]}
  product: {}
  messageSource: {is: messageSource}
steps: [start, get-by-type messageSource]
