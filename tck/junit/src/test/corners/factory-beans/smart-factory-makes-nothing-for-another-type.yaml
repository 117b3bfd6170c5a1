statement: Asked for a type that it does not offer, a smart factory bean makes no product, and processors see the placeholder for null.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  c: {needs: [resource factory]}
  p: {hooks: [afterInit]}
  factory: {product: product, hooks: [eagerProduct, {objectType: [return-null]}]}
steps: [start]
