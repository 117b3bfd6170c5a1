statement: Initializing a proxy under a bean's name does not undo the note that the bean was proxied early.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {}
  s: {}
  x: {is: autoProxyCreator, watches: [s]}
  p: {hooks: [{afterInstantiation: [get s, initialize s]}, {beforeInit: [return-bean s once]}]}
steps: [start]
