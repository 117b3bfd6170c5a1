statement: A factory bean that is redefined while it is created still takes a later edit into account.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {lazy: true, hooks: [{constructor: [define factory, define product]}]}
  factory: {product: product, scope: prototype, initMethod: autoClose, hooks: [{autoClose: [get a]}]}
  product: {}
steps: [start, get factory, edit factory dependsOn product, get factory]
