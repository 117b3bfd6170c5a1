statement: A static method that a definition calls on an owner bean tells no type, so no processor is asked for a stand-in.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  owned: {madeBy: staticBeanMethod, owner: owner}
  p: {hooks: [beforeInstantiation]}
  owner: {}
  factory: {needs: [inner owned]}
steps: [start]
