statement: An inner bean that has registered itself cannot receive a value.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {needs: [inner b]}
  b: {needs: [value text], hooks: [{constructor: [register-self]}]}
steps: [start]
