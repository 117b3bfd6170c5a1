statement: A remembered collaborator is requested once, by type, before the choice is made anew.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {lazy: true, needs: [property b]}
  b: {needs: [field c]}
  p: {hooks: [{earlyReference: [return-bean &bootstrapExecutor for c]}, {afterInit: [wrap]}]}
  bootstrapExecutor: {}
steps: [start, get c]
