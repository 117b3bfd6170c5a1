statement: A class without a definition cannot be created if it has two constructors and both take parameters.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {needs: [candidate c, argument b]}
  b: {}
  c: {}
steps: [create a]
