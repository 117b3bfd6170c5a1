statement: The search for lifecycle beans does not ask processors for the type of a prototype.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {scope: prototype}
  p: {defined: false, hooks: [{predictType: [throw]}]}
steps: [start, add-processor p, start-lifecycle]
