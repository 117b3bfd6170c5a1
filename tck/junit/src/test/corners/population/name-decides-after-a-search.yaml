statement: A bean with the point's name is chosen among several even if its type could not be told before the search.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [definitionReset, {properties: [set-property factory product, return-null]}]}
  factory: {product: product, lazy: true, hooks: [{constructor: [throw once]}]}
  product: {}
  owned: {needs: [method &factory]}
steps: [start]
