statement: The injected bean itself is asked for its type before it is passed over as its point's namesake.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{properties: [get factory]}]}
  product: {}
  factory: {product: product, needs: [field factory], hooks: [{objectType: [return-null once]}]}
steps: [start]
