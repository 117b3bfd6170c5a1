statement: Before a lookup by type fails as ambiguous, each candidate that does not exist is asked for its type once more.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  g: {hooks: [{constructor: [define product]}]}
  product: {}
  factory: {madeBy: staticMethod, product: product, scope: prototype, hooks: [create, {afterInit: [get-by-type product]}]}
steps: [start]
