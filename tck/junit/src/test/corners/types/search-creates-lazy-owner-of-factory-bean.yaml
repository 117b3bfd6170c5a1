statement: Once definitions are frozen, a search by type creates the lazy owner of a method that is expected to make a factory bean.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: instanceMethod, owner: owner, lazy: true}
  owner: {lazy: true}
  r: {hooks: [{afterInit: [throw]}]}
  q: {hooks: [{predictType: [return-type factory for owned]}]}
  factory: {product: product, lazy: true}
  product: {}
steps: [start]
