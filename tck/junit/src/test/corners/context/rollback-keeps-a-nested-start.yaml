statement: Beans that were started while a failed start was rolled back are stopped when the refresh fails.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [shortStopTimeout]
beans:
  f: {needs: [property b], hooks: [autoStartup]}
  c: {hooks: [{stopWithCallback: [start-lifecycle]}]}
  b: {needs: [property c], hooks: [{start: [throw once]}, stop]}
steps: [start]
