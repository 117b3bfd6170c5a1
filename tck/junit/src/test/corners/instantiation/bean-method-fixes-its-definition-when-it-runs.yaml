statement: Once a @Bean method has run for an inner bean, an edit to the definition of its own bean comes too late.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: beanMethod, owner: owner, hooks: [constructor]}
  owner: {}
  b: {needs: [inner owned], hooks: {afterPropertiesSet: edit owned scope custom}}
steps: [start]
