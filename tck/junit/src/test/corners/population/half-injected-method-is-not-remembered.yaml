statement: A method whose second parameter failed counts as never injected.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  c: {needs: [property b]}
  b: {hooks: [injectContainer]}
  factory: {madeBy: staticMethod, product: product, scope: prototype, hooks: [{create: [return-null, throw once]}]}
  product: {}
steps: [start, get c]
