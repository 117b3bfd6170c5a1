formatVersion: 1
statement: Every setting of a definition takes effect, also for a bean called größe.
basis: observed
source: AbstractBeanDefinition
conflict: The text says nothing of this.
note: |
  A note may have
  several lines.
container: [ forbidCycles, defaultMethods ]
trace: [ causes, warnings ]
beans:
  größe: { aliases: [ 大小 ], hooks: [ setBeanName ] }
  above: { inParent: true }
  template: { abstract: true, lazy: true }
  child: { parent: template, dependsOn: [ größe ], synthetic: true, hooks: [ constructor ] }
  wired: { autowire: byName, dependencyCheck: true, needs: [ setter größe ], hooks: [ setter ] }
  needy: { needs: [ argument above, property 大小 as size, field wired in superclass ], superclassElsewhere: true }
  named:
    initMethod: open
    destroyMethod: shut
    methods:
      open: {}
      shut: { does: throw once }
      super.prepare: { as: [ postConstruct ], visibility: private }
  inferred: { inferDestroyMethod: true, methods: { close: {} } }
  fresh: { scope: prototype }
  finder: { looksUp: fresh }
  replacer: { hooks: [ reimplement ] }
  replaced: { replacedBy: replacer }
  broken: { lazy: true, hooks: { afterPropertiesSet: throw checked } }
steps: [ parent start, start, get needy, get child, call finder, call replaced, get broken, close ]
