statement: A search for all of a type fails if a setter of one of them meets a cycle.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {}
  autoProxyCreator: {hooks: [{constructor: [get-all a]}]}
  a: {needs: [property c], hooks: [{setter: [get autoProxyCreator]}]}
steps: [start]
