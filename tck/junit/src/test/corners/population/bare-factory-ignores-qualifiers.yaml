statement: A bare factory ignores qualifiers, and so does not build a prototype factory bean to look for one on its product.
basis: observed
source: beantck explore spring:7.1.0 reference
container: bareFactory
trace: causes
beans:
  f: {product: i, scope: prototype, hooks: [constructor]}
  i: {}
  z: {defined: false}
  a: {autowire: byType, needs: [setter f], scope: prototype}
  b: {autowire: byType, needs: [setter z], scope: prototype}
  c: {needs: [argument f], defined: false}
  d: {needs: [argument z], defined: false}
steps: [get a, get a, get b, create c, create c, create d, get-by-type z, get-by-type i, get-all i]
