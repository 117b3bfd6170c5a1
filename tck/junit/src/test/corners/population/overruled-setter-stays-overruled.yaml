statement: An autowired setter that was left out once, because the values had its property, is left out for all later instances.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {needs: [method b], scope: prototype, hooks: [setter]}
  b: {}
  p: {hooks: {properties: set-property b b for a once}, defined: false}
steps: [add-processor p, start, get a, get a]
