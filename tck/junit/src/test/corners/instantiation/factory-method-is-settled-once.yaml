statement: A factory method that was chosen once is called on the next owner too, even if a processor has made that an object of another class.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes]
beans:
  o: {}
  z: {}
  b: {madeBy: instanceMethod, owner: o, lazy: true}
  p: {hooks: [{afterInit: [substitute z, get b once]}]}
steps: [start, get b]
