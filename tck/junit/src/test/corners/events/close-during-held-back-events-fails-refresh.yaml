statement: The refresh fails at once if one held-back event closes the context and another is still to be delivered.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  f: {hooks: [{onEvent: [close]}, {constructor: [publish ping]}]}
  g: {hooks: [{constructor: [get f, publish ping]}]}
  p: {dependsOn: [g], hooks: [afterInit]}
steps: [start]
