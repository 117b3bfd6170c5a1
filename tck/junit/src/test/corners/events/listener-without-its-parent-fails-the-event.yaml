statement: An event fails if a listener's definition has lost its parent, although the listener exists.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  c: {parent: owner, hooks: [{constructor: [remove owner]}, onEvent]}
  owner: {lazy: true}
steps: [start, close]
