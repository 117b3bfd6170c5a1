statement: A value without a setter is reported as a failure of creation, also when an object made elsewhere is autowired.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  product: {}
  p: {hooks: [{properties: [set-property owned b]}]}
  b: {}
steps: [start, autowire product]
