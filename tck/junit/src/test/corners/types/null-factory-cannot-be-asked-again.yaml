statement: Asking for a product's type fails if a new factory bean cannot tell it and the existing singleton is null.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [bareFactory]
beans:
  f: {madeBy: staticMethod, product: i, hooks: [{create: [return-null once]}, {objectType: [return-null]}]}
  i: {}
steps: [get f, type-of f]
