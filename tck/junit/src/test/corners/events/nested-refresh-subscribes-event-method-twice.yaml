statement: A refresh that a destruction callback starts within another refresh leaves each event method subscribed twice.
basis: observed
source: beantck explore spring:7.1.0 reference
container: [refreshable]
beans:
  owned: {hooks: [eventListener]}
  factory: {hooks: [{destroy: [start]}]}
steps: [start, start]
