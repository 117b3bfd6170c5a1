statement: A bean can be had by its name.
basis: observed
source: BeanFactory#getBean
beans:
  fine: {}
steps: [ start, get fine ]
