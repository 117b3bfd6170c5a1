statement: An auto-proxy creator that its scope keeps through a second refresh does not tell the new container what is behind its proxies, so their event methods go unnoticed.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  a: {hooks: [eventListener]}
  autoProxyCreator: {is: autoProxyCreator, watches: [a], scope: custom}
steps: [start, start]
