statement: A refreshable context has no container after a refresh that failed because its parent is closed, so closing it fails too.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans: {}
steps: [parent start, start, parent close, start, close]
