statement: A registered singleton that is destroyed while the context closes is no longer found by type, though still by name.
basis: observed
source: beantck explore spring:7.1.0 reference
beans:
  r: {defined: false}
  a: {hooks: {destroy: [destroy-singleton r, try get-all r, try get r, register-singleton z, try get z]}}
  z: {defined: false}
steps: [register-singleton r, start, close]
