statement: Autowiring by type checks a qualifier on the setter, which builds a prototype factory bean once more to ask for its product's type.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {madeBy: staticMethod, product: product, scope: prototype, hooks: [create]}
  b: {autowire: byType, needs: [method factory]}
  product: {}
steps: [start]
