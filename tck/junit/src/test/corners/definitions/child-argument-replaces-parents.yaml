statement: A child's argument replaces the one that its parent has at the same position.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {}
  a: {needs: [argument c]}
  p: {parent: a, needs: [argument a]}
steps: [start]
