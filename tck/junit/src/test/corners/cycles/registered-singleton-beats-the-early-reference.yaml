statement: If a singleton is registered under a bean's name while its early reference is being made, the request gets the registered one.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{earlyReference: [register-singleton b]}, {afterInit: [close]}]}
  b: {hooks: [onEvent]}
steps: [start]
