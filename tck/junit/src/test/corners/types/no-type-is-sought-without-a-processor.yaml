statement: Without a processor that could supply a stand-in, a bean's type is not worked out before it is made.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owner: {madeBy: supplier, parent: owned}
  owned: {madeBy: beanMethod, owner: owner}
  g: {priorityOrder: -1, hooks: [processRegistry, {processFactory: [get owned]}]}
steps: [start]
