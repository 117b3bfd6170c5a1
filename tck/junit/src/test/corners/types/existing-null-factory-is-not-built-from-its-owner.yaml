statement: Asking for the product type of a null factory bean that an owner's method made is an illegal state.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  owned: {madeBy: instanceMethod, owner: owner, product: i, hooks: [{create: [return-null]}]}
  owner: {}
  i: {}
steps: [start, type-of owned]
