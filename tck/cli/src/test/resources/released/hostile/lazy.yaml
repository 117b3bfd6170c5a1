statement: A lazy bean can be had by its name.
basis: documented
source: BeanDefinition#setLazyInit
beans:
  idle: { lazy: true }
steps: [ start, get idle ]
