statement: The last round of registry processors takes every one that was found, and fails on one that has become something else.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  h: {dependsOn: [g], hooks: [processRegistry]}
  owner: {}
  g: {madeBy: supplier, hooks: [processRegistry, {create: [substitute owner]}]}
steps: [start]
