statement: A subscribed proxy that also takes the place of its bare listener hears the first event of a class twice, and later ones once.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {hooks: [onEvent]}
  s: {madeBy: supplier, hooks: [{create: [return-bean b]}, onEvent]}
  x: {is: autoProxyCreator, watches: [s]}
steps: [start, publish ping, publish ping]
