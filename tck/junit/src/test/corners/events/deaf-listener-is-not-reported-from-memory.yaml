statement: No warning is logged when an object is initialized under the name of a prototype listener that has been removed.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [warnings]
beans:
  a: {scope: prototype, hooks: [onEvent]}
steps: [start, remove a, initialize a]
