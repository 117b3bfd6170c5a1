statement: The product type of a factory bean cannot be told beforehand if the owner of its method is in the parent container.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: causes
beans:
  owned: {madeBy: instanceMethod, owner: owner, lazy: true, product: i, hooks: [create, eventListener]}
  owner: {inParent: true}
  i: {}
steps: [start, type-of owned, get-all i, type-of &owned, get owned]
