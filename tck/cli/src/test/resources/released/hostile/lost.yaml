statement: A bean can be had by its name.
basis: observed
source: BeanFactory#getBean
beans:
  lost: {}
steps: [ start, get lost ]
