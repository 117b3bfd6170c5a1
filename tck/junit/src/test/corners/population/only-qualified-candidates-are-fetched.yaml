statement: Of several candidates for an injection point, only those that pass its qualifier are fetched or asked for their type once more.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: causes
beans:
  f: {product: i, hooks: [eagerProduct, getObject, {objectType: [return-type z]}]}
  g: {product: j, hooks: [getObject, {objectType: [return-type z]}, {singletonProduct: return-false}]}
  h: {product: k, scope: prototype, hooks: [constructor, getObject, {objectType: [return-type z]}]}
  i: {}
  j: {}
  k: {}
  z: {lazy: true, hooks: [constructor]}
  a: {autowire: byType, needs: [setter z], lazy: true}
  b: {needs: [field z as y], lazy: true}
  c: {needs: [method z as y], lazy: true}
steps: [start, get a, get b, get c, get-by-type z]
