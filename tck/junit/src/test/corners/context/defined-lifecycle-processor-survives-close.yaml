statement: With a stop timeout of its own, a context finishes its refresh even if it is closed while it creates a lazy lifecycle bean.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [shortStopTimeout]
beans:
  a: {lazy: true, hooks: [stopWithCallback]}
  factory: {hooks: [{afterInit: [close]}]}
steps: [start]
