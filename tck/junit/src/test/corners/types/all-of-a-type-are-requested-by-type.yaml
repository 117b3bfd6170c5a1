statement: Each of all beans of a type is requested as that type, so the failure of what it depends on is reported as its own.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  owner: {dependsOn: [owned]}
  owned: {madeBy: beanMethod, owner: owner}
steps: [start, get-all owner]
