statement: While its owner is being created, a factory bean is not made to tell its product's type.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owner: {hooks: [{afterPropertiesSet: [type-of owned]}]}
  owned: {madeBy: instanceMethod, owner: owner, product: i, hooks: [constructor]}
  i: {}
steps: [start]
