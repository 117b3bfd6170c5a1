statement: A search by type fails on a definition that is its own maker, even if a singleton is registered under that name.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: beanMethod, owner: owner}
  owner: {parent: owned}
steps: [register-singleton owner, start]
