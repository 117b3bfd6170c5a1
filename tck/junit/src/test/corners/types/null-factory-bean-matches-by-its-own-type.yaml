statement: A search finds a null factory bean by its own type, under its plain name.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  p: {needs: [property &factory], hooks: [afterInit]}
  factory: {madeBy: staticMethod, product: product, hooks: [onEvent, {create: [return-null once]}]}
steps: [start, publish ping]
