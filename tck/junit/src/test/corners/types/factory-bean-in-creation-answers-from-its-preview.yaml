statement: A factory bean that was constructed for an earlier question answers while its creation begins.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  p: {hooks: [injectContainer, {beforeInstantiation: [type-of factory]}]}
  factory: {product: product}
steps: [start]
