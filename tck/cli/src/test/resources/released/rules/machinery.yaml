statement: Processors, factories and the container's own services work together.
basis: documented
source: BeanPostProcessor
beans:
  first: { priorityOrder: 2, watches: [ made ], hooks: { beforeInit: show for made } }
  second: { order: 1, watches: made, hooks: { afterInit: wrap } }
  third: { orderAnnotation: 0, watches: made, hooks: [ afterInit ] }
  validator: { is: validator }
  asynchrony: { is: asyncProcessor }
  maker: {}
  made: { madeBy: instanceMethod, owner: maker, declaredAs: object, hooks: [ create ] }
  factory: { product: item, hooks: [ getObject ] }
  item: {}
  mailer: { async: true }
  wrong: { invalid: true, lazy: true }
  engine: { phase: 3, hooks: [ start, stop, isRunning ] }
  outsider: { defined: false }
steps: [ start, get made, get factory, get mailer, get wrong, register-singleton outsider, start-lifecycle, close ]
