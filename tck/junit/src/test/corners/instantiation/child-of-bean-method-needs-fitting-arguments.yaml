statement: A child of a bean method's definition refuses the wrong number of arguments without calling the method.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  owned: {madeBy: beanMethod, owner: owner, lazy: true}
  b: {parent: owned}
  owner: {}
steps: [start, get-with b b]
