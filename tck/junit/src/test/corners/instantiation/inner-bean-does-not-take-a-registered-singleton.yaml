statement: An inner bean fails if a singleton of its name is registered while the owner of its method is fetched.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  p: {hooks: [{earlyReference: [register-singleton owned]}]}
  owner: {needs: [inner owned]}
  owned: {madeBy: instanceMethod, owner: owner}
steps: [start]
