statement: What was known of a configuration's type does not outlive its redefinition.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [warnings]
beans:
  owner: {scope: prototype}
  owned: {madeBy: beanMethod, owner: owner, hooks: [{onEvent: [define owner]}]}
  p: {defined: false, hooks: [{predictType: [throw for owner]}]}
steps: [start, add-processor p, close]
