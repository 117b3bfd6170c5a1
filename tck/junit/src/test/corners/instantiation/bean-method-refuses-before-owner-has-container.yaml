statement: A @Bean method fails if it is called before its owner has been handed the container, as it is when its bean is autowired by name into that owner.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: beanMethod, owner: owner}
  owner: {autowire: byName, needs: [setter owned]}
steps: [start]
