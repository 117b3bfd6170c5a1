statement: A request with arguments passes over the supplier, and goes to the inherited factory method.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {hooks: [{constructor: [get-with owner owned]}]}
  owned: {madeBy: staticMethod}
  owner: {madeBy: supplier, parent: owned}
  p: {hooks: [nominateConstructors]}
steps: [start]
