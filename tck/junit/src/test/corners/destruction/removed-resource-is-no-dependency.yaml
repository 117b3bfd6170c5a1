statement: An unfinished resource whose definition was removed is not recorded as a dependency.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  b: {destroyMethod: tearDown, needs: [resource a], hooks: [{constructor: [remove a once]}], methods: {tearDown: {}}}
  a: {needs: [property b], hooks: [destroy, afterInit, {constructor: [try get b]}]}
steps: [start, close]
