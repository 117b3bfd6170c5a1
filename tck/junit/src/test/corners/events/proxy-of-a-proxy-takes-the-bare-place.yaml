statement: A proxy of a proxy takes the place of the bare listener.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {hooks: [onEvent]}
  s: {madeBy: supplier, hooks: [{create: [return-bean b]}, onEvent]}
  x: {is: autoProxyCreator, watches: [b, s]}
  p: {hooks: [{afterInstantiation: [get s]}]}
steps: [start]
