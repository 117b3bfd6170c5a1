statement: After the bean for an autowired parameter has failed once, later instances get it without depending on it, which changes the order of destruction.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owner: {}
  b: {needs: [property a], hooks: [eventListener]}
  a: {needs: [property owned], hooks: [destroy]}
  owned: {madeBy: staticBeanMethod, owner: owner, needs: [argument b], hooks: [destroy]}
steps: [start, destroy-singleton a, get owned, close]
