statement: A proxy that took the place of a scoped listener is not remembered for later events.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {scope: custom, hooks: [onEvent]}
  s: {madeBy: supplier, scope: prototype, hooks: [{create: [return-bean b]}, onEvent]}
  x: {is: autoProxyCreator, watches: [s]}
steps: [start, publish ping, publish ping]
