statement: While a redefined bean is destroyed, earlier searches by type still stand.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  factory: {product: product, destroyMethod: tearDown, needs: [optional factory], methods: {tearDown: {does: [get-by-type product]}}}
  product: {}
steps: [start, define factory]
