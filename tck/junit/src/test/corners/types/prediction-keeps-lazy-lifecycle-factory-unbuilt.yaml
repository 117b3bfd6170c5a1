statement: A lazy factory bean that is a smart lifecycle bean is not created by the refresh if a processor predicts that it is a plain bean.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [afterInit, {predictType: [return-type g]}]}
  g: {}
  product: {}
  factory: {product: product, lazy: true, hooks: [stopWithCallback]}
steps: [start]
