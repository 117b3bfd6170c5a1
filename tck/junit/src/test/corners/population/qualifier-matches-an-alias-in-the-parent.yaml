statement: A qualifier matches a bean of the parent container by an alias that only the parent knows.
basis: observed
source: beantck explore spring:7.1.0 reference
trace: [causes, warnings]
beans:
  x: {inParent: true, aliases: [xa]}
  b: {needs: [field xa as y], scope: prototype}
  c: {needs: [method xa as y], scope: prototype}
  d: {needs: [setter xa], autowire: byName, scope: prototype}
steps: [start, get b, get c, get d]
