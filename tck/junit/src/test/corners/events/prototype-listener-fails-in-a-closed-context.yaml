statement: A prototype listener whose constructor closes a refreshable context cannot be finished.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  owned: {scope: prototype, hooks: [onEvent, {constructor: [close]}]}
steps: [start]
