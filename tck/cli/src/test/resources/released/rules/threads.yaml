statement: Without a bootstrap executor, a background bean is made like any other.
basis: observed
source: AbstractBeanDefinition#setBackgroundInit
trace: [ threads, anyOrder ]
beans:
  slow: { background: true, hooks: [ constructor ] }
  quick: { hooks: [ constructor ] }
steps: [ start ]
