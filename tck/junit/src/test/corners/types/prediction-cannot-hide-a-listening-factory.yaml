statement: A factory bean that is a listener is found as one, even if a processor predicts that it is a plain bean.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  q: {hooks: [{predictType: [return-type r]}]}
  r: {}
  factory: {product: product, scope: custom, hooks: [onEvent]}
steps: [start]
