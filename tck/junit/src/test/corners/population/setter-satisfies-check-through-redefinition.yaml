statement: An autowired setter satisfies the dependency check even if the bean is redefined while the setter's value is being created.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {dependencyCheck: true, needs: [method b]}
  b: {}
  p: {hooks: [{afterInit: [define a]}]}
steps: [start]
