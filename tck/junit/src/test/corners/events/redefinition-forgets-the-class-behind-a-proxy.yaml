statement: After a proxied bean is redefined, only the proxy's type is known, and so its event methods go unnoticed.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {hooks: [eventListener]}
  autoProxyCreator: {is: autoProxyCreator, watches: [a]}
  b: {hooks: [{constructor: [define a]}]}
steps: [start]
