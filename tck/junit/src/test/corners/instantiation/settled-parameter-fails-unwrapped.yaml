statement: Once a factory method has been called, the failure of a parameter is no longer wrapped.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
trace: [causes]
beans:
  b: {needs: [property a]}
  a: {needs: [property b]}
  owner: {hooks: [{onEvent: [destroy-scoped a]}]}
  p: {needs: [property b], hooks: [{afterInit: [wrap]}]}
  owned: {madeBy: staticBeanMethod, owner: owner, needs: [argument a]}
steps: [start, get owned]
