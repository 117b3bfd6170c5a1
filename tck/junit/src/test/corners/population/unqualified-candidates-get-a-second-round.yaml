statement: If no candidate passes a qualifier, each is examined a second time, which builds a prototype factory bean once more.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  h: {product: k, scope: prototype, hooks: [constructor, {objectType: [return-type z]}]}
  k: {}
  z: {defined: false}
  b: {lazy: true, needs: [field z as y]}
steps: [start, get b]
