statement: A bean that is wrapped after its raw form was injected is made again.
basis: observed
source: AbstractAutowireCapableBeanFactory#doCreateBean
beans:
  p:      { watches: [ first ], hooks: { afterInit: wrap } }
  first:  { needs: property second, hooks: [ afterPropertiesSet, destroy ] }
  second: { needs: property first }
steps: [ start, get second, close ]
