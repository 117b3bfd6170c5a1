statement: A bean that is declared weaver-aware is requested as that type, and the refresh goes on if it turns out to be of another.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  r: {hooks: [afterInit]}
  factory: {madeBy: staticMethod, declaredAs: setWeaver, product: product, hooks: [setWeaver, eagerProduct]}
  product: {}
steps: [start]
