statement: A method that was injected before searches a second time if the search for an offered object fails.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  c: {needs: [property b]}
  b: {needs: [property factory], hooks: [injectContainer]}
  factory: {madeBy: staticMethod, product: product, scope: prototype, needs: [property b], hooks: [{create: [return-null]}]}
  product: {}
steps: [start, get factory, get c]
