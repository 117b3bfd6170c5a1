statement: Closing forgets the listeners that a refresh during the destruction has added.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  owned: {hooks: [onEvent]}
  factory: {hooks: [{destroy: [start, close once]}]}
steps: [start, start]
