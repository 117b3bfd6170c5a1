statement: A definition that inherits a @Bean method asks for the type of its owner, so the start fails before the child is built if that owner is defined as its own maker.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {madeBy: supplier, parent: owner, hooks: [constructor]}
  owned: {madeBy: beanMethod, owner: owner}
  owner: {parent: owned}
steps: [start]
