statement: A child of a proxied bean is searched for the event methods of its parent's class, so its own go unnoticed.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {parent: p, hooks: [eventListener]}
  p: {hooks: [afterInit]}
  autoProxyCreator: {is: autoProxyCreator, watches: [p]}
steps: [start]
