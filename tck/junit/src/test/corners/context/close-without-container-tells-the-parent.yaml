statement: A refreshable context whose refresh failed before it had a container tells its parent that it is closing, and then fails.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  x: {inParent: true, hooks: [onEvent]}
steps: [start, parent start, close]
