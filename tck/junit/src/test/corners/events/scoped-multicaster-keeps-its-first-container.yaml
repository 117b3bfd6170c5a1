statement: A multicaster that its scope keeps through a second refresh looks listeners up in the old container, and so creates them there again.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  b: {hooks: [onEvent]}
  applicationEventMulticaster: {is: multicaster, scope: custom}
steps: [start, start]
