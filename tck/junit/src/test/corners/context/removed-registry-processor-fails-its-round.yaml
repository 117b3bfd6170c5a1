statement: The refresh fails if an ordered registry processor removes the definition of a later one while it is being constructed.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  g: {order: 0, hooks: [processRegistry, {constructor: [remove h]}]}
  h: {hooks: [processRegistry]}
steps: [start]
