statement: An autowired setter satisfies the dependency check only for the working copy of the definition with which it was first called.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {dependencyCheck: true, needs: [method b], lazy: true, hooks: {setter: throw once}}
  b: {}
  l: {hooks: {initializeFactory: [try get a, try get a]}}
steps: [start, get a]
