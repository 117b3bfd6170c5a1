statement: A null factory bean in the parent container is not built again to see whether it fits an injection point of its name.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  f: {inParent: true, madeBy: staticMethod, product: i, hooks: [{create: [return-null]}]}
  i: {dependsOn: [f]}
  b: {lazy: true, needs: [field f]}
steps: [define i, start, get b]
