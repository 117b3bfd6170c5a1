statement: A factory bean that was constructed to tell its product's type is not asked again once its definition has another scope.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [bareFactory]
beans:
  f: {madeBy: staticMethod, product: i, hooks: [{create: [edit f scope custom]}]}
  i: {}
steps: [type-of f, get f, type-of f]
