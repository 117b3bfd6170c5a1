statement: An autowired parameter that is chosen again after a failure is a dependency before the next parameter is made.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  maker: {}
  target: {madeBy: staticBeanMethod, owner: maker, lazy: true, needs: [argument first, argument second], hooks: destroy}
  first: {lazy: true, hooks: destroy}
  second: {scope: prototype, hooks: {constructor: []}}
  sab: {defined: false, hooks: {beforeInit: throw once}, watches: first}
  sab2: {defined: false, hooks: {beforeInit: get other}, watches: second}
  other: {lazy: true, needs: [property first], hooks: destroy}
steps: [start, get target, destroy-singleton first, add-processor sab, add-processor sab2, get target, destroy-singleton first]
