# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  aware/container-injection-searches-factory-beans:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.constructor
      =   target.injectContainer
      +   factory.constructor
    checksum: 9c8854bd
  aware/context-group-order:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      =   target.setEnvironment
      -   target.setValueResolver
      -   target.setResourceLoader
      -   target.setEventPublisher
      -   target.setMessageSource
      =   target.setContext
      +   target.setResourceLoader
    checksum: 15de2029
  aware/factory-group-before-context-group:
    reason: The phases of initialization come in another order (ProcessorsTest#thePhasesOfInitializationComeInAnotherOrder).
    diff: |
      = start
      -   target.setBeanFactory
      =   target.setEnvironment
      +   target.setBeanFactory
    checksum: bfc4b493
  aware/factory-processor-is-served:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   editor.anyAware
      =   editor.setContext
      -   editor.processFactory
    checksum: '58638204'
  aware/startup-before-context:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setStartup
      =   target.setContext
    checksum: 347b4d4b
  aware/startup-between-message-source-and-context:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setMessageSource
      -   target.setStartup
      =   target.setContext
    checksum: 84f93155
  context/annotated-listeners-hear-context-events:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   annotated.eventListener(refreshed)
      = close
      =   annotated.eventListener(closed)
    checksum: 45683bd2
  context/auto-start-after-initialization:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   first.anyInit
      =   last.anyInit
      -   engine.start
    checksum: 6e31dda6
  context/closed-event-before-destruction:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      =   target.anyDestroy
    checksum: 0bfedb87
  context/closed-event-before-stop:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      -   engine.stop
    checksum: 077ff66b
  context/default-phases-put-smart-beans-last:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.start
      -   oak.start
      -   elm.start
      = close
      -   elm.stop
      -   oak.stop
      -   fir.stop
    checksum: 78177d07
  context/dependency-outranks-phase-when-injected:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.start
      -   oak.start
      -   elm.start
      = close
      -   elm.stop
      -   oak.stop
      -   fir.stop
    checksum: 3f457954
  context/interface-listener-hears-before-annotated-one:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    varies: true
    diff: |
      = start
      -   plain.onEvent(refreshed)
      -   annotated.eventListener(refreshed)
      -   tagged.eventListener(refreshed)
      +   tagged.eventListener(started)
      +   annotated.eventListener(started)
    checksum: 64b7e983
  context/lazy-listener-is-created-for-an-event:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   last.anyInit
      -   listener.constructor
      -   listener.onEvent(refreshed)
    checksum: c8e494d4
  context/lazy-smart-lifecycle-still-starts:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.constructor
      -   engine.start
    checksum: 3471ff94
  context/lifecycle-only-top-level-singletons:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   single.start
      = close
      -   single.stop
    checksum: a7d281f2
  context/listener-is-post-processed:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   p.afterInit(listener)
      -   listener.onEvent(refreshed)
    checksum: 625e33b2
  context/listeners-follow-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.eventListener(refreshed)
      -   yew.eventListener(refreshed)
      -   elm.eventListener(refreshed)
      -   oak.eventListener(refreshed)
    checksum: 1ca00314
  context/listeners-follow-order-across-kinds:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   oak.eventListener(refreshed)
      -   elm.onEvent(refreshed)
    checksum: df03d610
  context/listeners-follow-order-annotation:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
    checksum: 4bfd8ad5
  context/listeners-follow-order-interface:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
    checksum: 14eac52e
  context/listeners-follow-order-tiers:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
    checksum: fb547117
  context/one-phase-keeps-definition-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   oak.start
      -   elm.start
      -   fir.start
      = close
      -   oak.stop
      -   elm.stop
      -   fir.stop
    checksum: 23d6e19c
  context/phase-waits-for-callbacks:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   late.stopWithCallback
      -   late.finished
      -   early.stopWithCallback
    checksum: 5b66a4a6
  context/phase-waits-for-callbacks-before-destruction:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   engine.stopWithCallback
      -   engine.finished
      =   engine.anyDestroy
    checksum: 88a99110
  context/phases-ascend-then-descend:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.start
      -   yew.start
      -   elm.start
      -   oak.start
      = close
      -   oak.stop
      -   elm.stop
      -   yew.stop
      -   fir.stop
    checksum: ad0b8a49
  context/prototype-factory-bean-is-not-started:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   single.start
    checksum: 616c0a7e
  context/refresh-and-close-publish-one-event-each:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.start
      -   listener.onEvent(refreshed)
      = close
      -   engine.stop
      -   listener.onEvent(closed)
    checksum: 0fe7c1dc
  context/refresh-tail-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   fir.afterSingletons
      -   oak.start
      -   elm.onEvent(refreshed)
    checksum: 4d1d84c1
  context/refreshed-event-after-singletons:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   first.anyInit
      =   last.anyInit
      -   listener.onEvent(refreshed)
    checksum: 7a641aec
  context/second-close-publishes-no-event:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      = close
    checksum: 9253cf6f
  context/smart-init-skips-late-and-scoped:
    reason: The after-singletons callback makes lazy beans and prototypes (DeviationsTest#theAfterSingletonsCallbackMakesEvenAPrototype).
    varies: true
    diff: |
      = start
      =   eager.afterSingletons
      +   idle.afterSingletons
      = get idle
      =   gives idle
    checksum: 00925b19
  context/smart-init-skips-prototypes:
    reason: The after-singletons callback makes lazy beans and prototypes (DeviationsTest#theAfterSingletonsCallbackMakesEvenAPrototype).
    varies: true
    diff: |
      = start
      =   eager.afterSingletons
      +   many#2.afterSingletons
    checksum: fbcd0971
  context/stop-before-destroy:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   engine.stop
      =   user.anyDestroy
    checksum: 92a6327e
  context/unordered-listeners-keep-registration-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
    checksum: d07f45ae
  cycles/early-reference-is-injected:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.earlyReference(target)
      -     returns wrapper(target, by p)
      -   target.anyInit
      -     sees target{self=wrapper(target, by p)}
      +   fails: refused by the container
    checksum: f08a04bc
  cycles/early-reference-on-demand-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.earlyReference(target)
      +   fails: refused by the container
    checksum: 9c8ed418
  cycles/early-reference-passes-along-the-chain:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p1.earlyReference(target)
      -     returns wrapper(target, by p1)
      -   p2.earlyReference(wrapper(target, by p1))
      -     returns wrapper(wrapper(target, by p1), by p2)
      +   fails: refused by the container
    checksum: f6a48483
  cycles/early-wrapper-becomes-final:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.earlyReference(target)
      -     returns wrapper(target, by p)
      -   p.afterInit(target)
      +   fails: refused by the container
      = get target
      -   gives wrapper(target, by p){self=wrapper(target, by p)}
      +   fails: refused by the container
    checksum: da2c58b1
  cycles/early-wrapper-gets-no-callbacks:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.earlyReference(target)
      -     returns wrapper(target, by p)
      -   target.anyInit
      +   fails: refused by the container
      = close
      -   target.anyDestroy
    checksum: 62d5207f
  cycles/field-cycle-resolves:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      +   fails: refused by the container
      = get first
      -   gives first{second=second}
      +   fails: refused by the container
      = get second
      -   gives second{third=third}
      +   fails: refused by the container
      = get third
      -   gives third{first=first}
      +   fails: refused by the container
    checksum: d8a54294
  cycles/first-finished-is-destroyed-first:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   second.anyInit
      -   first.anyInit
      +   fails: refused by the container
      = close
      -   second.anyDestroy
      -   first.anyDestroy
    checksum: 603ce228
  cycles/first-requested-finishes-last:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get m
      -   z.anyInit
      -     sees z{m=m}
      -   a.anyInit
      -     sees a{z=z}
      -   m.anyInit
      -     sees m{a=a}
      -   gives m{a=a}
      +   fails: refused by the container
    checksum: d8839d05
  cycles/late-wrapping-fails-despite-early-wrapper:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.earlyReference(first)
      -     returns wrapper(first, by p)
      -   p.afterInit(first)
      -     returns substitute(first, by p)
      =   fails: refused by the container
    checksum: 3e76a30a
  cycles/late-wrapping-fails-the-dependent:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.afterInit(target)
      -     returns wrapper(target, by p)
      =   fails: refused by the container
    checksum: 16fed8f5
  cycles/late-wrapping-fails-unless-allowed:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.afterInit(first)
      -     returns wrapper(first, by p)
      =   fails: refused by the container
    checksum: 2d6ef4ab
  cycles/late-wrapping-of-the-partner-is-accepted:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.afterInit(second)
      -     returns wrapper(second, by p)
      +   fails: refused by the container
      = get first
      -   gives first{second=wrapper(second, by p)}
      +   fails: refused by the container
    checksum: c87dff25
  cycles/members-are-destroyed-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      +   fails: refused by the container
      = close
      -   first.anyDestroy
      -   second.anyDestroy
    checksum: 5f13ece8
  cycles/members-are-initialized-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   first.anyInit
      -     sees first{second=second}
      -   second.anyInit
      -     sees second{first=first}
      +   fails: refused by the container
    checksum: 1c0c1502
  cycles/members-are-processed-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.beforeInit(first)
      -   p.afterInit(first)
      -   p.beforeInit(second)
      -   p.afterInit(second)
      +   fails: refused by the container
    checksum: 29d4e584
  cycles/mixed-cycle-depends-on-the-entry:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get byArgument
      =   fails: refused by the container
      = get bySetter
      -   gives bySetter#2{byArgument=byArgument}
      +   fails: refused by the container
    checksum: ebc099ac
  cycles/prototype-cycle-fails:
    reason: A prototype cycle is found one instance later (DeviationsTest#aPrototypeCycleIsFoundOneInstanceLater).
    diff: |
      = start
      =   first.constructor
      +   first#2.constructor
      =   second.constructor
      =   fails: refused by the container
    checksum: c61f91d2
  cycles/prototype-cycle-is-found-after-another-prototype:
    reason: A prototype cycle is found one instance later (DeviationsTest#aPrototypeCycleIsFoundOneInstanceLater).
    diff: |
      = start
      =   loop.constructor
      +   loop#2.constructor
      =   fails: refused by the container
    checksum: 38ad5146
  cycles/setter-cycle-resolves:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      +   fails: refused by the container
      = get first
      -   gives first{second=second}
      +   fails: refused by the container
      = get second
      -   gives second{first=first}
      +   fails: refused by the container
    checksum: 447a619c
  destruction/annotated-close-runs-once:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      =   target.close
      =   control.preDestroy
      -   control.autoClose
    checksum: e3da0748
  destruction/auto-closeable-is-closed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   target.autoClose
    checksum: 0c25214c
  destruction/close-or-shutdown-inferred:
    reason: No destroy method is inferred (DeviationsTest#noDestroyMethodIsInferred).
    diff: |
      = start
      = close
      -   closing.close
      -   shutting.super.shutdown
    checksum: 1a9d71b1
  destruction/executor-service-is-shut-down:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   pool.executorShutdown
    checksum: cbd49740
  destruction/package-private-namesakes-both-run:
    reason: A superclass is destroyed first (DeviationsTest#aSuperclassIsDestroyedFirst).
    diff: |
      = start
      = close
      -   target.tearDown
      =   target.super.tearDown
      +   target.tearDown
    checksum: 670599a9
  destruction/plain-processors-before-pre-destroy:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(target)
      =   target.preDestroy
    checksum: 6d2d3080
  destruction/processor-can-opt-out:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(control)
      =   skipped.anyDestroy
    checksum: '70737097'
  destruction/processor-opts-out-for-itself-only:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p2.beforeDestruction(target)
    checksum: 8f8a5553
  destruction/processor-sees-bean-without-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(target)
    checksum: 805496f0
  destruction/processors-keep-chain-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   z.beforeDestruction(target)
      -   a.beforeDestruction(target)
      -   m.beforeDestruction(target)
    checksum: fc719d60
  destruction/processors-keep-initialization-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   first.beforeInit(target)
      =   second.beforeInit(target)
      =   third.beforeInit(target)
      = close
      -   first.beforeDestruction(target)
      -   second.beforeDestruction(target)
      -   third.beforeDestruction(target)
    checksum: f07a0404
  destruction/prototype-not-destroyed:
    reason: A prototype is destroyed with the singleton that holds it (DestructionTest#anInjectedPrototypeIsDestroyed).
    diff: |
      = start
      = get target
      =   gives target
      = close
      =   control.anyDestroy
      +   target.anyDestroy
    checksum: acb780b0
  destruction/prototype-not-shown-to-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      =   gives target
      = close
      -   p.beforeDestruction(control)
    checksum: '14461743'
  destruction/subclass-pre-destroy-first:
    reason: A superclass is destroyed first (DeviationsTest#aSuperclassIsDestroyedFirst).
    diff: |
      = start
      = close
      -   one.alpha
      =   one.super.omega
      -   two.omega
      +   one.alpha
      =   two.super.alpha
      +   two.omega
    checksum: e8692817
  destruction/unrelated-in-reverse-creation-order:
    reason: Unrelated beans are not destroyed in the reverse of their creation (DestructionTest#theOrderOfCreationIsNotReversed).
    varies: true
    diff: |
      = start
      =   first.anyInit
      =   second.anyInit
      =   third.anyInit
      = close
      =   third.anyDestroy
      -   second.anyDestroy
      =   first.anyDestroy
      +   second.anyDestroy
    checksum: cd87dd39
  factory-beans/after-init-sees-both:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      -   p.afterInit(item as factory)
      +   fails: refused by the container
    checksum: 8d236e7d
  factory-beans/ampersand-makes-no-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get &factory
      -   gives factory
      +   fails: refused by the container
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
    checksum: 46fd363a
  factory-beans/ampersand-refused-for-plain-bean:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get &factory
      -   gives factory
      +   fails: refused by the container
      = get &plain
      =   fails: refused by the container
    checksum: 47e9dcd3
  factory-beans/ampersand-yields-the-factory:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      - get &factory
      =   gives factory
      + get &factory
      +   fails: refused by the container
    checksum: 130a64bc
  factory-beans/destruction-processors-skip-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = close
      -   p.beforeDestruction(factory)
    checksum: 205745f5
  factory-beans/eager-product-made-at-startup:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      -   factory.getObject
      -   p.afterInit(item as factory)
    checksum: c440c6fd
  factory-beans/eager-product-made-in-turn:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.getObject
      =   next.constructor
    checksum: a2d3b591
  factory-beans/factory-gets-context-callbacks:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.afterSingletons
      +   fails: refused by the container
      = get factory
      -   gives item
      +   fails: refused by the container
    checksum: be2c08c6
  factory-beans/factory-initialized-before-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.anyInit
      -   factory.getObject
      -     sees factory{helper=helper}
      +   fails: refused by the container
    checksum: bca50651
  factory-beans/failing-smart-factory-stops-factory-processors:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   first.processFactory
      -   fails: thrown by a bean
      +   fails: refused by the container
    checksum: 01cd0225
  factory-beans/lazy-factory-outranks-eager-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get &factory
      -   factory.afterPropertiesSet
      -   gives factory
      +   fails: refused by the container
    checksum: 7a0c4a48
  factory-beans/lifecycle-product-is-asked-if-shared:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   fails: thrown by a bean
    checksum: ba5ad237
  factory-beans/non-singleton-product-each-time:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
      = get factory
      -   factory.getObject
      -   gives item#2
      +   gives factory
    checksum: fcc06325
  factory-beans/non-singleton-product-processed-each-time:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      -   p.afterInit(item as factory)
      -   gives item
      +   gives factory
      = get factory
      -   p.afterInit(item#2 as factory)
      -   gives item#2
      +   gives factory
    checksum: aa7d1e6a
  factory-beans/null-product-is-a-value:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -     returns null
      -   gives null
      +   gives factory
    checksum: b90d5c07
  factory-beans/only-factory-is-closed:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = close
      -   factory.autoClose
    checksum: a16cb292
  factory-beans/only-factory-is-destroyed:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = close
      =   factory.anyDestroy
    checksum: 79e3cac6
  factory-beans/product-in-cycle-is-made-again:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.getObject
      -   p.afterInit(item as factory)
      -   p.afterInit(factory)
      +   fails: refused by the container
      = get factory
      -   factory.getObject
      -   p.afterInit(item#2 as factory)
      -   gives item#2
      +   fails: refused by the container
    checksum: 4ae96078
  factory-beans/product-is-autowired:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      +   fails: refused by the container
      = get user
      -   gives user{made=item}
      +   fails: refused by the container
    checksum: 5b8948aa
  factory-beans/product-is-not-asked-for-eagerness:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   replacer.afterInit(target)
      =     returns substitute(target, by replacer)
      -   replacer.afterInit(item as target)
      -     returns substitute(target, by replacer)#2
    checksum: b75be6b1
  factory-beans/product-made-on-demand:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   factory.anyInit
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
    checksum: 82a5cbef
  factory-beans/product-skips-after-instantiation:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   p.afterInstantiation(factory)
      = get factory
      -   gives item
      +   gives factory
    checksum: 7de860b2
  factory-beans/product-skips-aware-callbacks:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   factory.anyAware
      = get factory
      -   gives item
      +   gives factory
    checksum: c3b0d6b5
  factory-beans/product-skips-injection:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   factory.anyInit
      =     sees factory{helper=helper}
      = get factory
      -   gives item{helper=null}
      +   gives factory{helper=helper}
    checksum: 6a942016
  factory-beans/product-skips-other-callbacks:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   factory.anyInit
      = get factory
      -   gives item
      +   gives factory
    checksum: ce434d74
  factory-beans/product-skips-other-processor-phases:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.beforeInit(factory)
      = get factory
      -   gives item
      +   gives factory
    checksum: 897adbf4
  factory-beans/prototype-factory-made-each-time:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = get factory
      -   gives item#2
      +   gives factory#2
    checksum: 1dcb5671
  factory-beans/reference-receives-the-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      +   fails: refused by the container
      = get user
      -   gives user{made=item}
      +   fails: refused by the container
    checksum: 8e0e425d
  factory-beans/singleton-product-made-once:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = get factory
      -   gives item
      +   gives factory
    checksum: 3ab2f292
  factory-beans/singleton-product-processed-once:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      -   p.afterInit(item as factory)
      +   fails: refused by the container
      = get factory
      -   gives item
      +   fails: refused by the container
    checksum: 533f6912
  factory-beans/smart-product-not-cached:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
      = get factory
      -   factory.getObject
      -   gives item#2
      +   gives factory
    checksum: 88fc4f58
  factory-beans/smart-product-waits-unless-eager:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
    checksum: 81fa1f0f
  factory-beans/type-check-lets-nomination-failure-out:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   saboteur.nominateConstructors(factory)
      -     throws
      -   fails: thrown by a bean
    checksum: d0f105ed
  factory-beans/wrapped-product-is-what-is-kept:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      =     returns wrapper(factory, by p)
      -   p.afterInit(item as factory)
      -     returns wrapper(item, by p)
      +   fails: refused by the container
      = get user
      -   gives user{factory=wrapper(item, by p)}
      +   fails: refused by the container
      = get factory
      -   gives wrapper(item, by p)
      +   fails: refused by the container
    checksum: da483f19
  factory-processors/created-tier-by-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.constructor
      -   fir.processFactory
      -   elm.constructor
      -   elm.processFactory
      =   ash.constructor
      +   elm.constructor
      +   fir.constructor
      =   oak.constructor
      -   ash.processFactory
      -   oak.processFactory
    checksum: e0f16c22
  factory-processors/detected-follow-order-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   oak.processFactory
      -   elm.processFactory
    checksum: '7e155857'
  factory-processors/detected-run-once:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.processFactory
      -   second.processFactory
      -   third.processFactory
      = get target
      =   gives target
    checksum: e47dfa8f
  factory-processors/detection-spares-factory-beans:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   editor.processFactory
      =   factory.anyInit
    checksum: b66f4058
  factory-processors/factory-processor-misses-post-construct:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   editor.processFactory
      +   editor.postConstruct
      =   normal.postConstruct
    checksum: b22bc05b
  factory-processors/instance-bean-method-disables-annotations:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   fromInstance.processFactory
      -   fromStatic.processFactory
      -   spared.postConstruct
      - get spoiled
      -   gives spoiled{helper=null}
      - get spared
      -   gives spared{helper=helper}
    checksum: 037973e4
  factory-processors/lower-order-value-first:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   yew.processFactory
      -   elm.processFactory
      -   oak.processFactory
    checksum: 139e55a9
  factory-processors/lower-order-value-first-among-priority:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   yew.processFactory
      -   elm.processFactory
      -   oak.processFactory
    checksum: ca82d090
  factory-processors/order-annotation-ignored:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
    checksum: ff748c3a
  factory-processors/order-annotation-ignored-among-unordered:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
    checksum: b08cafa0
  factory-processors/order-annotation-sorts-registry-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processRegistry
      -   oak.processRegistry
      -   elm.processRegistry
    checksum: 96bf2783
  factory-processors/registry-phase-first:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   registry.processRegistry
      -   first.processFactory
      -   second.processFactory
    checksum: 352a30b4
  factory-processors/registry-phase-first-for-every-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   early.processRegistry
      -   late.processRegistry
      -   early.processFactory
      -   editor.processFactory
    checksum: 0a432195
  factory-processors/registry-processor-gets-both-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   registry.processRegistry
      -   registry.processFactory
    checksum: e5680dfd
  factory-processors/registry-processors-created-tier-by-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      +   ash.constructor
      +   elm.constructor
      =   fir.constructor
      -   fir.processRegistry
      =   oak.constructor
      -   oak.processRegistry
      -   elm.constructor
      -   elm.processRegistry
      -   fir.processFactory
      -   oak.processFactory
      -   elm.processFactory
      -   ash.constructor
      -   ash.processFactory
    checksum: 1529da27
  factory-processors/registry-processors-follow-order-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   yew.processRegistry
      -   fir.processRegistry
      -   oak.processRegistry
      -   ash.processRegistry
      -   elm.processRegistry
    checksum: '78816267'
  factory-processors/run-before-other-beans:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   editor.processFactory
      =   p.constructor
      +   p.beforeInit(editor)
      =   bean.constructor
    checksum: 2ba903b6
  factory-processors/unordered-keep-definition-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
    checksum: 2f8db095
  factory-processors/unordered-registry-processors-keep-definition-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processRegistry
      -   elm.processRegistry
      -   fir.processRegistry
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
    checksum: 9d2e295a
  failure/after-singletons-error-destroys-singletons:
    reason: A failed start destroys nothing (DestructionTest#aFailedStartDestroysNothing).
    diff: |
      = start
      =   target.afterSingletons
      =     throws
      -   target.anyDestroy
      =   fails: thrown by a bean
    checksum: 1a4dea58
  failure/close-after-failed-refresh-does-nothing:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   listener.onEvent(refreshed)
      -     throws
      -   listener.anyDestroy
      -   fails: thrown by a bean
      = close
      +   listener.anyDestroy
    checksum: 54407b5a
  failure/closed-listener-error-spares-destruction:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      -     throws
      =   target.anyDestroy
    checksum: 57fae23c
  failure/cycle-partner-is-destroyed:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get broken
      -   partner.anyInit
      -   broken.anyInit
      -     throws
      -   partner.anyDestroy
      -   fails: thrown by a bean
      +   fails: refused by the container
      = get broken
      -   partner#2.anyInit
      -   broken#2.anyInit
      -   gives broken#2{partner=partner#2}
      +   fails: refused by the container
    checksum: f838f152
  failure/destruction-processor-error-spares-other-beans:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(first)
      -     throws
      -   p.beforeDestruction(second)
      -     throws
    checksum: 56ab649a
  failure/early-reference-error-can-be-retried:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.earlyReference(first)
      -     throws
      -   fails: thrown by a bean
      +   fails: refused by the container
      = get first
      -   p.earlyReference(first#2)
      -   gives first#2{second=second#2}
      +   fails: refused by the container
    checksum: 187ca3d5
  failure/factory-processor-error-fails-refresh:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.processFactory
      -     throws
      -   fails: thrown by a bean
    checksum: e9860fda
  failure/failed-merged-definition-loses-injection:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get control
      -   gives control{named=named, typed=typed}
      +   gives control{named=null, typed=typed}
      = get target
      -   saboteur.mergedDefinition(target)
      -     throws
      -   fails: thrown by a bean
      +   gives target{named=null, typed=typed}
      = get target
      -   saboteur.mergedDefinition(target)
      -   gives target#2{named=null, typed=null}
      +   gives target{named=null, typed=typed}
    checksum: 1fdaedac
  failure/failed-merged-definition-loses-post-construct:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   control.postConstruct
      = get target
      -   saboteur.mergedDefinition(target)
      -     throws
      -   fails: thrown by a bean
      +   target.postConstruct
      +   gives target
      = get target
      -   saboteur.mergedDefinition(target)
      -   gives target#2
      +   gives target
    checksum: 7b909f2b
  failure/failed-refresh-destroys-singletons:
    reason: A failed start destroys nothing (DestructionTest#aFailedStartDestroysNothing).
    diff: |
      = start
      =   before.anyInit
      =   broken.anyInit
      =     throws
      -   before.anyDestroy
      =   fails: thrown by a bean
    checksum: d10689a1
  failure/failed-refresh-sends-no-stop:
    reason: A failed start destroys nothing (DestructionTest#aFailedStartDestroysNothing).
    diff: |
      = start
      =   broken.anyInit
      =     throws
      -   engine.anyDestroy
      =   fails: thrown by a bean
    checksum: c1606909
  failure/failed-refresh-sends-stop-after-listener-error:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.start
      -   listener.onEvent(refreshed)
      -     throws
      -   engine.stop
      -   engine.anyDestroy
      -   fails: thrown by a bean
    checksum: a8d32dd7
  failure/failed-refresh-sends-stop-after-start-error:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.start
      -   faulty.start
      -     throws
      -   engine.stop
      -   engine.anyDestroy
      -   fails: thrown by a bean
    checksum: 9d5cc251
  failure/failed-start-is-not-stopped-twice:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   broken.start
      -     throws
      -   engine.stopWithCallback
      -   fails: thrown by a bean
    checksum: 3c540b62
  failure/instantiation-processor-error-fails-creation:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get first
      -   p1.beforeInstantiation(first)
      -     throws
      -   fails: thrown by a bean
      +   gives first
      = get second
      -   p2.afterInstantiation(second)
      -     throws
      -   fails: thrown by a bean
      +   gives second
      = get third
      -   p3.properties(third)
      -     throws
      -   fails: thrown by a bean
      +   gives third
    checksum: d00f2c5b
  failure/java-error-in-destroy-spares-other-beans:
    reason: An Error from a destroy callback reaches the caller of close (DestructionTest#anErrorReachesTheCallerOfClose).
    diff: |
      = start
      = close
      =   faulty.anyDestroy
      =     throws
      -   other.anyDestroy
      +   fails: thrown by a bean
    checksum: 9f36e71e
  failure/java-error-in-refresh-destroys-singletons:
    reason: A failed start destroys nothing (DestructionTest#aFailedStartDestroysNothing).
    diff: |
      = start
      =   target.afterSingletons
      =     throws
      -   target.anyDestroy
      =   fails: thrown by a bean
    checksum: 06769a06
  failure/product-error-fails-refresh:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.getObject
      -     throws
      -   fails: thrown by a bean
      +   fails: refused by the container
    checksum: 8310f571
  failure/retry-skips-merged-callback:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.mergedDefinition(target)
      =   target.afterPropertiesSet
      =     throws
      =   fails: thrown by a bean
      = get target
      =   target#2.afterPropertiesSet
      =   gives target#2
    checksum: 5180dc61
  failure/retry-skips-nomination:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   processor.nominateConstructors(target)
      =   target.constructor
      =     throws
      =   fails: thrown by a bean
      = get target
      =   target#2.constructor
      =   gives target#2
    checksum: e9bf7579
  initialization/plain-processors-before-post-construct:
    reason: The phases of initialization come in another order (ProcessorsTest#thePhasesOfInitializationComeInAnotherOrder).
    diff: |
      = start
      -   p.beforeInit(target)
      =   target.postConstruct
      +   p.beforeInit(target)
      =   p.afterInit(target)
    checksum: 677be840
  instantiation/first-nomination-wins:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.nominateConstructors(target)
      -   second.nominateConstructors(target)
      -     returns the constructor with 1 parameters
      -   target.constructor(helper)
      +   target.constructor
    checksum: f77f170f
  instantiation/merged-callback-after-constructor:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   target.constructor
      -   p.mergedDefinition(target)
    checksum: 4751f3c4
  instantiation/merged-callback-before-instance-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.mergedDefinition(target)
      -   p.afterInstantiation(target)
    checksum: 270f1add
  instantiation/merged-callback-once:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.mergedDefinition(target)
      =   gives target
      = get target
      =   gives target#2
    checksum: cf5e66da
  instantiation/nomination-is-remembered:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.nominateConstructors(target)
      -     returns the constructor with 1 parameters
      -   target.constructor(helper)
      -   gives target{helper=helper}
      +   target.constructor
      +   gives target{helper=null}
      = get target
      -   target#2.constructor(helper#2)
      -   gives target#2{helper=helper#2}
      +   target#2.constructor
      +   gives target#2{helper=null}
    checksum: eb93e613
  instantiation/processor-nominates-constructors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.nominateConstructors(chosen)
      -     returns the constructor with 1 parameters
      -   p.nominateConstructors(left)
      -     returns null
      = get chosen
      -   gives chosen{helper=helper}
      +   gives chosen{helper=null}
      = get left
      =   gives left{helper=null}
    checksum: 29fb3f00
  null-returns/after-init-null-keeps-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    varies: true
    diff: |
      = start
      =   first.afterInit(factory)
      =     returns null
      = get factory
      -   first.afterInit(item as factory)
      -     returns null
      -   gives item
      +   gives factory
    checksum: ebc88caf
  null-returns/before-init-null-skips-post-construct:
    reason: The phases of initialization come in another order (ProcessorsTest#thePhasesOfInitializationComeInAnotherOrder).
    diff: |
      = start
      +   cut.postConstruct
      =   p.beforeInit(cut)
      =     returns null
      -   p.beforeInit(whole)
      =   whole.postConstruct
      +   p.beforeInit(whole)
    checksum: 31fa9797
  null-returns/null-early-reference-is-passed-on:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   first.earlyReference(a)
      -     returns null
      -   second.earlyReference(null as a)
      -     returns substitute(a, by second)
      +   fails: refused by the container
      = get b
      -   gives b{a=substitute(a, by second)}
      +   fails: refused by the container
    checksum: a78b1e02
  null-returns/null-product-is-shown-as-placeholder:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      -   factory.getObject
      -     returns null
      -   p.afterInit(foreign object as factory)
      -   gives null
      +   gives factory
      = get factory
      -   gives null
      +   gives factory
    checksum: 55c7bc56
  null-returns/null-properties-end-chain:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.properties(target)
      -   second.properties(target)
      -     returns null
      =   target.anyInit
    checksum: b1b224bd
  null-returns/null-properties-skip-autowiring:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(cut)
      -     returns null
      -   p.properties(whole)
      = get cut
      -   gives cut{helper=null}
      +   gives cut{helper=helper}
      = get whole
      =   gives whole{helper=helper}
    checksum: 67ac56a5
  null-returns/null-properties-skip-population:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(cut)
      -     returns null
      -   p.properties(whole)
      = get cut
      -   gives cut{helper=null}
      +   gives cut{helper=helper}
      = get whole
      =   gives whole{helper=helper}
    checksum: 93d3ba4f
  null-returns/null-spares-before-destruction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   first.beforeInit(target)
      =     returns null
      =   first.afterInit(target)
      =     returns null
      = close
      -   second.beforeDestruction(target)
    checksum: b6ec4c5f
  population/after-instantiation-precedes-autowiring:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     sees target{helper=null}
      = get target
      =   gives target{helper=helper}
    checksum: 7cde5e19
  population/after-instantiation-precedes-properties:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   target.constructor
      -   p.afterInstantiation(target)
      -     sees target{helper=null}
      = get target
      =   gives target{helper=helper}
    checksum: 44b5f646
  population/all-values-resolved-before-first-setter:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(target)
      =   m.constructor
      -   z.constructor
      -   a.constructor
      =   target.setter(m=m)
      +   z.constructor
      =   target.setter(z=z)
      +   a.constructor
      =   target.setter(a=a)
    checksum: c278bf26
  population/later-instances-keep-the-chosen-collaborator:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get target
      =   gives target{helper=factory}
      = get &rival
      -   mimic.afterInit(rival)
      -     returns substitute(rival, by mimic)
      -   gives substitute(rival, by mimic)
      +   fails: refused by the container
      = get target
      =   gives target#2{helper=factory}
      = get control
      -   fails: refused by the container
      +   gives control{helper=factory}
    checksum: '161671e3'
  population/plain-processors-before-autowiring:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(target)
      =   target.setter(helper=helper)
    checksum: e2123983
  population/properties-callback-follows-after-instantiation:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -   p.properties(target)
    checksum: cf6b36fc
  population/properties-callback-precedes-values:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(target)
      -     sees target{helper=null}
      = get target
      =   gives target{helper=helper}
    checksum: 09e9df41
  population/qualifier-decides-between-candidates:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   wanted.getObject
      -     returns substitute(wanted, by wanted)
      +   fails: refused by the container
      = get target
      -   gives target{other=substitute(wanted, by wanted)}
      +   fails: refused by the container
    checksum: 3b474f9c
  population/qualifier-decides-for-methods:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   wanted.getObject
      -     returns substitute(wanted, by wanted)
      +   fails: refused by the container
      = get target
      -   gives target{other=substitute(wanted, by wanted)}
      +   fails: refused by the container
      = get made
      -   gives made{other=substitute(wanted, by wanted)}
      +   fails: refused by the container
    checksum: a2c21f12
  population/qualifier-rules-out-the-only-candidate:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      +   fails: refused by the container
      = get control
      -   gives control{helper=wanted}
      +   fails: refused by the container
      = get target
      =   fails: refused by the container
    checksum: c8774062
  population/resource-before-autowired:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      -   named.constructor
      =   autowired.constructor
      = get target
      -   gives target{autowired=autowired, named=named}
      +   gives target{autowired=autowired, named=null}
    checksum: 5447ec14
  population/resource-goes-by-its-stated-name:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      = get target
      -   gives target{other=wanted}
      +   gives target{other=null}
    checksum: '43419150'
  population/veto-leaves-value-unset:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      = get target
      -   gives target{text=null}
      +   gives target{text="hello"}
      = get control
      =   gives control{text="hello"}
    checksum: 35d0b8fc
  population/veto-skips-autowired-fields:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      = get target
      -   gives target{helper=null}
      +   gives target{helper=helper}
      = get control
      =   gives control{helper=helper}
    checksum: cfe598e2
  population/veto-skips-injection:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      = get target
      -   gives target{helper=null}
      +   gives target{helper=helper}
      = get control
      =   gives control{helper=helper}
    checksum: 1a67e5fb
  population/veto-skips-later-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.afterInstantiation(control)
      -   second.afterInstantiation(control)
      -   third.afterInstantiation(control)
      -   first.afterInstantiation(target)
      -   second.afterInstantiation(target)
      -     returns false
    checksum: a10acf3c
  population/veto-skips-properties-callback:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   other.properties(control)
      -   p.afterInstantiation(target)
      -     returns false
    checksum: 3bf8e16e
  population/veto-spares-aware:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      =   target.anyAware
    checksum: 800413a7
  population/veto-spares-destruction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      = close
      =   target.anyDestroy
    checksum: 9b2b9bfa
  population/veto-spares-initialization:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      =   p.beforeInit(target)
      =   target.anyInit
      =   p.afterInit(target)
    checksum: 520f8479
  registration/bean-methods-of-a-plain-processor-are-ignored:
    reason: A processor that is a configuration class mixes up beans (ProcessorsTest#aProcessorThatIsAConfigurationMixesUpBeans).
    diff: |
      = start
      -   made.create
      -   processor.afterInit(made)
      +   fails: refused by the container
      = get ignored
      =   fails: refused by the container
    checksum: b1f3950d
  registration/created-tier-by-tier-in-definition-order:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   fir.constructor
      -   ash.constructor
      -   yew.constructor
      =   elm.constructor
      -   oak.constructor
      =   box.constructor
      +   oak.constructor
      +   yew.constructor
      +   ash.constructor
    checksum: 190ab206
  registration/declared-type-decides-tier:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   fir.beforeInit(one)
      -   elm.beforeInit(one)
      -   fir.beforeInit(two)
      -   oak.beforeInit(two)
    checksum: '95518400'
  registration/declared-type-must-reveal-processor:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      - get target
      -   revealed.beforeInit(target)
      -   gives target
    checksum: 96df04b0
  registration/declared-type-reveals-processor:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   revealed.beforeInit(target)
    checksum: 41accb5d
  registration/early-beans-get-earlier-tiers:
    reason: No processor sees another, or what another needs (ProcessorsTest#noProcessorSeesAnotherOrWhatAnotherNeeds).
    diff: |
      = start
      =   needy.beforeInit(target)
      -   priority.beforeInit(needed)
      =   priority.beforeInit(target)
      =   sibling.beforeInit(target)
      =   unordered.beforeInit(target)
    checksum: 7b1dacfe
  registration/equal-order-keeps-definition-order:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   fir.beforeInit(target)
      =   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   yew.beforeInit(target)
      -   fir.beforeInit(target)
      +   elm.beforeInit(target)
    checksum: 263f2609
  registration/equal-order-keeps-definition-order-among-priority:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   oak.beforeInit(target)
      +   fir.beforeInit(target)
      =   elm.beforeInit(target)
      =   yew.beforeInit(target)
      -   fir.beforeInit(target)
    checksum: 98c977df
  registration/kinds-share-one-chain:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   elm.afterInstantiation(target)
      -   fir.beforeInit(target)
      -   yew.beforeInit(target)
      =   elm.beforeInit(target)
      +   yew.beforeInit(target)
      +   fir.beforeInit(target)
      =   oak.beforeInit(target)
    checksum: 849ccae8
  registration/lazy-flag-ignored-for-factory-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.constructor
      -   p.processFactory
      = get idle
      =   idle.constructor
      =   gives idle
    checksum: 67fd3596
  registration/lower-order-value-first:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   oak.beforeInit(target)
      =   fir.beforeInit(target)
      =   yew.beforeInit(target)
      =   elm.beforeInit(target)
      -   oak.beforeInit(target)
    checksum: ce092ae0
  registration/lower-order-value-first-after-init:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   oak.afterInit(target)
      =   fir.afterInit(target)
      -   yew.afterInit(target)
      =   elm.afterInit(target)
      -   oak.afterInit(target)
      +   yew.afterInit(target)
    checksum: 929ccca3
  registration/lower-order-value-first-among-priority:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   fir.beforeInit(target)
      =   yew.beforeInit(target)
      -   elm.beforeInit(target)
      +   fir.beforeInit(target)
      =   oak.beforeInit(target)
      +   elm.beforeInit(target)
    checksum: 7e1e94e7
  registration/lower-order-value-first-at-the-extremes:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   fir.beforeInit(target)
      =   oak.beforeInit(target)
      =   elm.beforeInit(target)
      +   fir.beforeInit(target)
    checksum: d4cddc9f
  registration/merged-definition-processor-acts-from-its-own-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   merged.mergedDefinition(later)
      -   merged.beforeInit(later)
      -   plain.beforeInit(later)
      -   merged.mergedDefinition(target)
      =   plain.beforeInit(target)
      =   merged.beforeInit(target)
    checksum: 2f93ef20
  registration/merged-definition-processors-keep-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.mergedDefinition(target)
      -   elm.mergedDefinition(target)
      -   yew.mergedDefinition(target)
      -   ash.mergedDefinition(target)
      -   fir.mergedDefinition(target)
    checksum: f5acd0fe
  registration/merged-definition-processors-move-last:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   fir.mergedDefinition(target)
      -   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   fir.beforeInit(target)
      +   elm.beforeInit(target)
      +   oak.beforeInit(target)
    checksum: 06b71a29
  registration/merged-definition-processors-move-last-from-every-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   oak.mergedDefinition(target)
      -   elm.mergedDefinition(target)
      =   fir.beforeInit(target)
      =   oak.beforeInit(target)
      =   elm.beforeInit(target)
    checksum: 98cc7d5f
  registration/merged-definition-processors-surround-post-construct:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   priority.mergedDefinition(target)
      -   ordered.mergedDefinition(target)
      -   priority.beforeInit(target)
      =   target.postConstruct
      =   ordered.beforeInit(target)
      +   priority.beforeInit(target)
    checksum: f36019ea
  registration/no-autowiring-into-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   ofFactory.processFactory
      = get ofBeans
      -   gives ofBeans{helper=null}
      +   gives ofBeans{helper=helper}
      = get ofFactory
      -   gives ofFactory{helper=null}
      +   gives ofFactory{helper=helper}
      = get ordinary
      =   gives ordinary{helper=helper}
    checksum: 4f30224c
  registration/one-order-for-instantiation-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.beforeInstantiation(target)
      -   elm.beforeInstantiation(target)
      -   oak.beforeInstantiation(target)
      -   fir.afterInstantiation(target)
      -   elm.afterInstantiation(target)
      -   oak.afterInstantiation(target)
    checksum: e88157e8
  registration/only-earlier-tiers-process-a-processor:
    reason: No processor sees another, or what another needs (ProcessorsTest#noProcessorSeesAnotherOrWhatAnotherNeeds).
    diff: |
      = start
      -   orderedA.beforeInit(plainA)
      -   orderedA.beforeInit(plainB)
      -   orderedB.beforeInit(plainA)
      -   orderedB.beforeInit(plainB)
      -   priorityA.beforeInit(orderedA)
      -   priorityA.beforeInit(orderedB)
      -   priorityA.beforeInit(plainA)
      -   priorityA.beforeInit(plainB)
      -   priorityB.beforeInit(orderedA)
      -   priorityB.beforeInit(orderedB)
      -   priorityB.beforeInit(plainA)
      -   priorityB.beforeInit(plainB)
    checksum: cd887b25
  registration/order-annotation-ignored:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   fir.beforeInit(target)
      =   oak.beforeInit(target)
      =   elm.beforeInit(target)
      -   fir.beforeInit(target)
    checksum: c9d0b674
  registration/order-annotation-ignored-among-unordered:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      =   elm.beforeInit(target)
      +   oak.beforeInit(target)
      =   fir.beforeInit(target)
    checksum: dbedff75
  registration/order-annotation-sorts-merged-definition-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.mergedDefinition(target)
      -   elm.mergedDefinition(target)
      -   oak.mergedDefinition(target)
    checksum: b6c93cae
  registration/ordered-before-unordered:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   fir.beforeInit(target)
      +   elm.beforeInit(target)
      +   oak.beforeInit(target)
    checksum: a27c28f8
  registration/ordered-before-unordered-at-lowest-precedence:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   fir.beforeInit(target)
      +   elm.beforeInit(target)
    checksum: a8a999cd
  registration/priority-ordered-before-ordered:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   fir.beforeInit(target)
      -   elm.beforeInit(target)
      =   oak.beforeInit(target)
      +   elm.beforeInit(target)
    checksum: 03af6203
  registration/priority-ordered-before-unordered:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   fir.beforeInit(target)
      +   elm.beforeInit(target)
      +   oak.beforeInit(target)
    checksum: 844157ce
  registration/priority-ordered-before-unordered-at-lowest-precedence:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      =   elm.beforeInit(target)
      +   oak.beforeInit(target)
      =   fir.beforeInit(target)
    checksum: a2c66ce4
  registration/priority-ordered-created-first:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   fir.constructor
      =   elm.constructor
      +   fir.constructor
      =   oak.constructor(elm)
    checksum: f58306b5
  registration/static-bean-method-spares-configuration:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   instance.beforeInit(spared)
    checksum: 92be4dfa
  registration/unordered-keep-definition-order:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      =   elm.beforeInit(target)
      =   yew.beforeInit(target)
      +   oak.beforeInit(target)
      =   fir.beforeInit(target)
    checksum: eb1eaed0
  registration/wrapped-processor-joins-the-chain:
    reason: No processor sees another, or what another needs (ProcessorsTest#noProcessorSeesAnotherOrWhatAnotherNeeds).
    diff: |
      = start
      -   early.afterInit(late)
      -     returns wrapper(late, by early)
      -   wrapper(late, by early).beforeInit(target)
      +   late.beforeInit(target)
    checksum: 9289c753
  replacement/original-is-destroyed:
    reason: The replacement is destroyed, not the original (DestructionTest#theReplacementIsDestroyed).
    diff: |
      = start
      =   p.afterInit(target)
      =     returns wrapper(target, by p)
      = close
      -   target.anyDestroy
      +   wrapper(target, by p).anyDestroy
    checksum: ca61fe58
  replacement/original-is-destroyed-despite-before-init:
    reason: The replacement is destroyed, not the original (DestructionTest#theReplacementIsDestroyed).
    diff: |
      = start
      =   p.beforeInit(target)
      =     returns substitute(target, by p)
      = close
      -   target.anyDestroy
      +   substitute(target, by p).anyDestroy
    checksum: da40c954
  replacement/substitute-gets-context-callbacks:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   p.afterInit(target)
      =     returns substitute(target, by p)
      =   substitute(target, by p).afterSingletons
      -   substitute(target, by p).start
      = close
      -   substitute(target, by p).stop
    checksum: d833143a
  scopes/factory-initializer-precedes-singletons:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   initializer.initializeFactory
      =   bean.constructor
    checksum: 54ae67bf
  scopes/singleton-created-late-after-late-wrapping:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      =   skipped.constructor
      -   p.afterInit(skipped)
      -     returns wrapper(skipped, by p)
      - get skipped
      =   skipped#2.constructor
      -   p.afterInit(skipped#2)
      -   gives skipped#2{partner=partner#2}
      +   fails: refused by the container
      + get skipped
      +   fails: refused by the container
    checksum: 61cfc122
  shortcut/after-init-null-keeps-object:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   p.afterInit(substitute(target, by p))
      +   target.constructor
      +   p.afterInit(target)
      =     returns null
      -   gives substitute(target, by p)
      +   gives target
    checksum: 8b49ca3c
  shortcut/declined-shortcut-not-offered-again:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      =   target.constructor
      =   gives target
      = get target
      =   target#2.constructor
      =   gives target#2
    checksum: 30130abd
  shortcut/first-object-wins:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.beforeInstantiation(target)
      -   second.beforeInstantiation(target)
      -     returns substitute(target, by second)
    checksum: 700f8449
  shortcut/object-breaks-constructor-cycle:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get a
      -   p.beforeInstantiation(b)
      -     returns substitute(b, by p)
      -   gives a{b=substitute(b, by p)}
      +   fails: refused by the container
    checksum: 0cccce18
  shortcut/object-can-be-wrapped:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   p.afterInit(substitute(target, by p))
      -     returns wrapper(substitute(target, by p), by p)
      -   gives wrapper(substitute(target, by p), by p)
      +   p.afterInit(target)
      +     returns wrapper(target, by p)
      +   gives wrapper(target, by p)
    checksum: a16ff609
  shortcut/object-gets-context-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   substitute(target, by p).afterSingletons
      -   substitute(target, by p).start
      +   target.afterSingletons
      = close
      -   substitute(target, by p).stop
    checksum: '14966428'
  shortcut/object-is-injected-elsewhere:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get user
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   gives user{target=substitute(target, by p)}
      +   gives user{target=target}
    checksum: 3af832ea
  shortcut/object-is-the-singleton:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      = get target
      -   gives substitute(target, by p)
      +   gives target
      = get target
      -   gives substitute(target, by p)
      +   gives target
    checksum: c32e2955
  shortcut/object-may-have-another-class:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   gives substitute(target, by p)
      +   gives target
    checksum: de786eca
  shortcut/object-never-destroyed:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    varies: true
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      = close
      +   cut.anyDestroy
      =   whole.anyDestroy
    checksum: 6df8cea8
  shortcut/object-replaces-bean-method:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      +   target.create
      = get user
      -   gives user{target=substitute(target, by p)}
      +   gives user{target=target}
    checksum: e7225479
  shortcut/object-replaces-construction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      +   cut.constructor
      =   whole.constructor
    checksum: 797fa34c
  shortcut/offered-before-arguments:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      - get helper
      =   helper.constructor
      + get helper
      =   gives helper
    checksum: 49bb244a
  shortcut/offered-before-construction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     sees type of target
      -     returns null
      =   target.constructor
    checksum: 1fd994a4
  shortcut/only-after-init-applies:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      -   p.afterInit(substitute(cut, by p))
      -   p.beforeInstantiation(whole)
      +   p.beforeInit(cut)
      +   p.afterInit(cut)
      =   p.beforeInit(whole)
      =   p.afterInit(whole)
    checksum: 172c5760
  shortcut/skips-aware-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      +   cut.anyAware
      =   whole.anyAware
    checksum: 9cfdbbac
  shortcut/skips-init-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      +   cut.anyInit
      =   whole.anyInit
    checksum: b2e8a4d1
  shortcut/skips-injection:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get cut
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      -   gives substitute(cut, by p){helper=null}
      +   gives cut{helper=helper}
      = get whole
      =   gives whole{helper=helper}
    checksum: a30029f5
  shortcut/skips-merged-definition:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      -   p.beforeInstantiation(whole)
      -   p.mergedDefinition(whole)
    checksum: 0ff0b1e3
  shortcut/skips-other-processor-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(whole)
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      -   p.beforeInstantiation(whole)
      -   p.properties(whole)
    checksum: 3c6bea01
  shortcut/taken-shortcut-offered-again:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   gives substitute(target, by p)
      +   gives target
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)#2
      -   gives substitute(target, by p)#2
      +   gives target#2
    checksum: 6aa3f628
  shortcut/whole-after-init-chain-applies:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   giver.beforeInstantiation(target)
      -     returns substitute(target, by giver)
      -   first.afterInit(substitute(target, by giver))
      -   last.afterInit(substitute(target, by giver))
      +   first.afterInit(target)
      +   last.afterInit(target)
    checksum: e9fc425e
  shortcut/wrapped-object-is-the-singleton:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   p.afterInit(substitute(target, by p))
      -     returns wrapper(substitute(target, by p), by p)
      +   p.afterInit(target)
      +     returns wrapper(target, by p)
      = get target
      -   gives wrapper(substitute(target, by p), by p)
      +   gives wrapper(target, by p)
    checksum: '39402e98'
