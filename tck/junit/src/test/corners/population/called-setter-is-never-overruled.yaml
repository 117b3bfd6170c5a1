statement: An autowired setter that was due once is called for later instances too, even if their values have its property.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {needs: [method b as x], autowire: byType, scope: prototype, hooks: [setter]}
  b: {defined: false}
steps: [start, get a, define b, get a]
