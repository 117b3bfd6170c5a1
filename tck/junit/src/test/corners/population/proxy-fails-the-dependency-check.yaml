statement: A proxy that a supplier returns fails the dependency check.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  autoProxyCreator: {is: autoProxyCreator, watches: [b]}
  owner: {madeBy: supplier, dependencyCheck: true, hooks: [{create: [return-bean b]}]}
  b: {}
steps: [start]
