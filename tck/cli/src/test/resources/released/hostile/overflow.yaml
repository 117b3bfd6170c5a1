statement: A bean can be had by its name.
basis: observed
source: BeanFactory#getBean
beans:
  overflow: {}
steps: [ start, get overflow ]
