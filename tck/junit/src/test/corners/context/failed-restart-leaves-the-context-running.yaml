statement: After a restart has failed, the context still counts as running, so the next restart stops the running beans again.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  a: {hooks: [stop, autoStartup]}
  b: {hooks: [{restart: [throw checked]}]}
steps: [start, restart, restart]
