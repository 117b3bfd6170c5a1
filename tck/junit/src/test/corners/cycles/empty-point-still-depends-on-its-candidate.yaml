statement: A point that stays empty because its candidate's type is unknown still counts as holding that bean, so wrapping the bean fails.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  factory: {product: product, lazy: true, needs: [method factory]}
  p: {hooks: [{afterInit: [get factory once]}, {beforeInit: [wrap]}]}
steps: [start, get-by-type product]
