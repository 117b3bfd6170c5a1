statement: Two proxies of the same listener count as one.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {lazy: true, needs: [property a], hooks: [{constructor: [initialize p]}]}
  a: {lazy: true, hooks: [{constructor: [initialize p]}]}
  p: {hooks: [onEvent]}
  autoProxyCreator: {is: autoProxyCreator, watches: [p]}
steps: [start, get factory, close]
