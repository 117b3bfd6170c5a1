statement: Only a setter is left out for having been called before a redefinition.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {dependsOn: [b], hooks: [injectContainer]}
  b: {needs: [property c], hooks: [{afterPropertiesSet: [define c]}]}
steps: [start]
