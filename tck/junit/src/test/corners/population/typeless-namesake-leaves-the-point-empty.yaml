statement: A point stays empty if the candidate of its name cannot tell its type.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [shortStopTimeout]
beans:
  factory: {product: product, scope: prototype, needs: [property b], hooks: [onEvent]}
  q: {hooks: [{properties: [set-property factory q once]}]}
  b: {lazy: true, initMethod: setUp, needs: [method &factory], methods: {setUp: {}}}
  product: {}
steps: [start]
