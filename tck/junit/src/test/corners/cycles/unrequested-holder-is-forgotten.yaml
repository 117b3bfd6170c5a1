statement: When a bean is wrapped after its early reference was injected, a holder whose latest request failed is forgotten and built again, and the bean does not fail.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  autoProxyCreator: {is: autoProxyCreator, watches: [a]}
  p: {hooks: [{afterInit: [try get owned]}]}
  owner: {lazy: true}
  a: {}
  owned: {madeBy: instanceMethod, owner: owner, needs: [property a]}
steps: [start]
