statement: After the bean for an autowired parameter has failed twice in a row, not even a later retry that succeeds makes it a dependency.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  t: {hooks: {constructor: get y}}
  y: {}
  o: {}
  d: {needs: [argument t], madeBy: staticBeanMethod, owner: o, hooks: [destroy]}
  p: {defined: false, hooks: {beforeInit: throw for t once}}
steps: [start, destroy-singleton t, remove y, get d, define y, add-processor p, get d, destroy-singleton t]
