statement: A listener bean hears an event twice if another bean is a proxy of it.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {hooks: [onEvent]}
  s: {madeBy: supplier, hooks: [{create: [return-bean b]}, onEvent]}
  x: {is: autoProxyCreator, watches: [s]}
steps: [start]
