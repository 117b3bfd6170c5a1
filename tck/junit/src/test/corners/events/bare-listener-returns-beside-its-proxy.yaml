statement: A proxy replaces the bare listener behind it, but both hear events if the bare one is added again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  autoProxyCreator: {is: autoProxyCreator, watches: [a]}
  a: {hooks: [{constructor: [add-listener a]}, onEvent]}
steps: [start, initialize a, add-listener a, stop-lifecycle]
