statement: A choice that a nested instance has made outlasts the failure of the outer one.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {scope: prototype, needs: [inner a], hooks: [onEvent]}
  a: {scope: prototype, needs: [property b, field c]}
  c: {lazy: true, needs: [inner a], hooks: [constructor]}
steps: [start, publish ping]
