statement: Default methods leave the init method of a bean method's definition required.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [defaultMethods]
beans:
  owned: {madeBy: staticBeanMethod, owner: owner}
  owner: {}
  b: {hooks: [{constructor: [edit owned initMethod setUp]}]}
steps: [start]
