statement: An auto-proxy creator predicts a proxy's type only when it is asked about the class that it proxied, not about a vaguer declared type.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  b: {madeBy: staticMethod, declaredAs: destroyMethod, lazy: true, hooks: [destroyMethod, onEvent]}
  autoProxyCreator: {is: autoProxyCreator, watches: [b], scope: custom}
steps: [start, get b, start]
