statement: A proxy of a proxied listener does not replace the inner proxy, so both hear events.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: causes
beans:
  b: {hooks: [onEvent, start, autoStartup]}
  d: {hooks: [onEvent]}
  s: {madeBy: supplier, hooks: {create: return-bean b, onEvent: []}}
  x: {is: autoProxyCreator, watches: [b, s]}
steps: [start, get s, type-of s, publish ping, close]
