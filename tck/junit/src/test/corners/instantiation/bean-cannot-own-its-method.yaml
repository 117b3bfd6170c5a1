statement: A definition that inherits a method of its own bean is invalid, even if nobody asks for its type.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
trace: [causes]
beans:
  factory: {parent: owned}
  owned: {madeBy: beanMethod, owner: owner}
  owner: {parent: factory, synthetic: true}
steps: [start, get owner]
