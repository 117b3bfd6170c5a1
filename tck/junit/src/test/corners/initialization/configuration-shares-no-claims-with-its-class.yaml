statement: An overridden annotated init method runs once on a configuration bean, but twice on an object of the same class that was made elsewhere.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes, warnings]
beans:
  o: {methods: {open: {as: [postConstruct]}, super.open: {as: [postConstruct]}}}
  a: {madeBy: beanMethod, owner: o, hooks: [create]}
steps: [start, initialize o]
