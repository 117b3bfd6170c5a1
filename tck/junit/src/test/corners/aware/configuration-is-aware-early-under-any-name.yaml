statement: A configuration that a supplier returns is handed the container early a second time.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owner: {hooks: [setBeanFactory]}
  owned: {madeBy: beanMethod, owner: owner}
  h: {madeBy: supplier, hooks: [{create: [return-bean owner]}]}
steps: [start]
