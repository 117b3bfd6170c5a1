statement: An injection goes on by its earlier decisions if the bean is redefined meanwhile.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: beanMethod, owner: owner}
  factory: {lazy: true, needs: [method owned, optional b], hooks: [{afterPropertiesSet: [throw]}, onEvent]}
  b: {hooks: [{constructor: [define factory]}]}
  owner: {hooks: [constructor]}
steps: [start, start-lifecycle]
