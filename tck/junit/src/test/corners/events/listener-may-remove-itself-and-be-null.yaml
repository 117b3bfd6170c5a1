statement: A listener bean that removes its own definition and turns out null is passed over.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  y: {madeBy: staticMethod, hooks: [onEvent, {create: [remove y, return-null]}]}
steps: [start]
