statement: If a listener's creation fails during the first event of a type, nothing is remembered of who heard it, and each later event looks the listeners up again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  f: {lazy: true, hooks: [onEvent, {afterPropertiesSet: [publish ping, throw]}]}
  g: {hooks: [{constructor: [try publish ping]}]}
steps: [start]
