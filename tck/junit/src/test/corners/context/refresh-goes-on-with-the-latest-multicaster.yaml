statement: After a nested refresh, the outer one uses the multicaster of the latest container.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  product: {hooks: [onEvent]}
  f: {needs: [property b], hooks: [processRegistry]}
  factory: {product: product, hooks: [afterInit]}
  b: {hooks: [{constructor: [start once]}]}
steps: [start]
