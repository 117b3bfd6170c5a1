statement: A template that was asked for its type by name is blamed if no bean fits and processors pass it off as another type.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  c: {abstract: true}
  owned: {needs: [method c]}
  a: {}
  p: {hooks: [{predictType: [return-type a]}]}
steps: [start]
