statement: An owner that is built by a constructor which a processor nominated from the plain class lets its @Bean methods run at any time.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: beanMethod, owner: owner}
  owner: {autowire: byName, needs: [setter owned]}
  p: {hooks: [{nominateConstructors: [nominate-default]}]}
steps: [start]
