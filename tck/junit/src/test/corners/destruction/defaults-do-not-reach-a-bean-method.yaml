statement: Default methods leave the destroy method of a bean method's definition required.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [defaultMethods]
beans:
  f: {hooks: [{constructor: [edit owned destroyMethod tearDown]}]}
  owned: {madeBy: beanMethod, owner: owner}
  owner: {}
steps: [start]
