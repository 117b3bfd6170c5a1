statement: A @Bean method is called even with the wrong number of explicit arguments, so that the failure is one of instantiation.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  owned: {madeBy: beanMethod, owner: owner, hooks: [{constructor: [throw]}]}
  owner: {}
steps: [start, start, get-with owned owner]
