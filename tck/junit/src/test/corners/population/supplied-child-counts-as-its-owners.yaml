statement: A supplied bean that inherits a method of the injected bean counts as that bean's own, and so is a last resort.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: instanceMethod, owner: owner, lazy: true}
  owner: {parent: p, autowire: byType, needs: [setter owned]}
  a: {madeBy: supplier, parent: owned}
  p: {lazy: true, hooks: [afterInit]}
steps: [start, get owner]
