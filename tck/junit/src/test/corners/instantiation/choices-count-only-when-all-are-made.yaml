statement: A parameter's collaborator is not remembered if a later parameter fails.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  a: {lazy: true, needs: [property c]}
  b: {lazy: true, hooks: [{constructor: [throw once]}]}
  c: {lazy: true, needs: [property owned]}
  owner: {}
  owned: {madeBy: beanMethod, owner: owner, needs: [argument a, argument b]}
steps: [start, get a, get owned, get c]
