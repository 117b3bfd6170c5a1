statement: A qualifier that names a factory bean also matches the factory itself, where the product does not fit.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  factory: {product: product, needs: [method factory]}
  p: {hooks: [{properties: [set-property factory p for product]}]}
steps: [start]
