statement: A wrapper that replaces the multicaster after initialization has no container, so the refresh fails if there is a listener bean.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  applicationEventMulticaster: {is: multicaster}
  p: {watches: [applicationEventMulticaster], hooks: [{afterInit: [wrap]}]}
  a: {hooks: [onEvent]}
steps: [start]
