statement: A search for Object that ran while a factory bean was unfinished still stands when event methods are looked for.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [set-property factory a for a]}]}
  product: {}
  factory: {product: product, needs: [field factory], hooks: [eventListener]}
  a: {needs: [property factory]}
steps: [start]
