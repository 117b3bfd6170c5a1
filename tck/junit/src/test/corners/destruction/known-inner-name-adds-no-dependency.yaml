statement: An inner bean whose name its holder already lists does not make the holder its dependent again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {needs: [inner b]}
  b: {needs: [property factory], hooks: [{destroy: [get factory]}]}
  factory: {needs: [property a, inner b]}
steps: [start, destroy-singleton a]
