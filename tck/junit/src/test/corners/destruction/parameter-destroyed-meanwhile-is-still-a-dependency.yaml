statement: If the bean for one autowired parameter is destroyed while the next is made, the bean depends on its successor.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  maker: {}
  target: {madeBy: staticBeanMethod, owner: maker, lazy: true, needs: [argument first, argument second], hooks: destroy}
  first: {lazy: true, hooks: destroy}
  second: {lazy: true, hooks: {constructor: destroy-singleton first}}
steps: [start, get target, get first, destroy-singleton first]
