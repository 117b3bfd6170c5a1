statement: Until a bean has been requested, a search by type fails if a factory bean that it constructs adds a definition.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [bareFactory]
beans:
  h: {product: k, hooks: [{constructor: [define k]}]}
  k: {}
steps: [get-by-type k]
