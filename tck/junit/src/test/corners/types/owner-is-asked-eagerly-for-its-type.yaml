statement: To find a factory method, its owner is asked for its type, and is constructed if it passes for a factory bean.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: instanceMethod, owner: owner, lazy: true}
  owner: {madeBy: staticMethod, declaredAs: object, lazy: true}
  p: {abstract: true, hooks: [{predictType: [return-type factory]}]}
  factory: {product: product}
  product: {}
steps: [start, add-processor p, get owned]
