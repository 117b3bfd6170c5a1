statement: A required autowired method is called with null if its only candidate is the product of the factory bean that is being populated.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  product: {}
  factory: {product: product, lazy: true, needs: [method factory], hooks: [setter]}
steps: [start, get-by-type product]
