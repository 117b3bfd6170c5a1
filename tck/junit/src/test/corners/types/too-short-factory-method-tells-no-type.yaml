statement: A factory method with fewer parameters than the definition has arguments tells no type, so its bean is not found as a processor.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {lazy: true, needs: [argument a]}
  a: {madeBy: staticMethod, parent: b, hooks: [afterInit]}
steps: [start]
