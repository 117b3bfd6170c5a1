statement: A bean can be had by its name.
basis: observed
source: BeanFactory#getBean
beans:
  exit: {}
steps: [ start, get exit ]
