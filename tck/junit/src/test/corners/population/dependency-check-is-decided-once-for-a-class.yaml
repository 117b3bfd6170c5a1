statement: A class that was dependency-checked before the refresh is still checked for its Aware setters afterwards.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {dependencyCheck: true, hooks: [setEnvironment]}
  c: {needs: [argument b]}
steps: [create c, start]
