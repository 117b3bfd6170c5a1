# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  aware/after-population-before-init:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setBeanName(target)
      -     sees target{helper=helper}
      =   target.afterPropertiesSet
  aware/configuration-gets-the-factory-twice:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      =   owner.setBeanFactory
      -   owner.setBeanName(owner)
      -   owner.setBeanFactory
      +   fails: refused by the container
  aware/container-can-be-injected:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      =   target.injectContainer
      -   target.setBeanName(target)
  aware/container-injection-searches-factory-beans:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.constructor
      =   target.injectContainer
      +   factory.constructor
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
  aware/each-callback-stands-alone:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      =   context.setContext
      =   environment.setEnvironment
      =   factory.setBeanFactory
      =   loader.setClassLoader
      -   messages.setMessageSource
      -   name.setBeanName(name)
      -   publisher.setEventPublisher
      -   resolver.setValueResolver
      =   resources.setResourceLoader
  aware/every-prototype-instance-is-served:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      = get target
      -   target.setBeanName(target)
      =   target.setContext
      =   gives target
      = get target
      -   target#2.setBeanName(target)
      =   target#2.setContext
      =   gives target#2
  aware/factory-group-before-context-group:
    reason: The phases of initialization come in another order (ProcessorsTest#thePhasesOfInitializationComeInAnotherOrder).
    diff: |
      = start
      -   target.setBeanFactory
      =   target.setEnvironment
      +   target.setBeanFactory
  aware/factory-processor-is-served:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   editor.setBeanName(editor)
      =   editor.setContext
      -   editor.processFactory
  aware/name-then-class-loader-then-factory:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setBeanName(target)
      =   target.setClassLoader
      =   target.setBeanFactory
  aware/startup-between-message-source-and-context:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setMessageSource
      -   target.setStartup
      =   target.setContext
  context/annotated-listeners-hear-context-events:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   annotated.eventListener(refreshed)
      = close
      =   annotated.eventListener(closed)
  context/auto-start-after-initialization:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   last.afterPropertiesSet
      -   engine.start
  context/closed-event-before-destruction:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      -   user.destroy
  context/closed-event-before-stop:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   listener.onEvent(closed)
      -   engine.stop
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
  context/lazy-listener-is-created-for-an-event:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   last.afterSingletons
      -   listener.constructor
      -   listener.onEvent(refreshed)
  context/lazy-smart-lifecycle-still-starts:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.constructor
      -   engine.start
  context/listeners-follow-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.eventListener(refreshed)
      -   yew.eventListener(refreshed)
      -   elm.eventListener(refreshed)
      -   oak.eventListener(refreshed)
  context/listeners-follow-order-across-kinds:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   oak.eventListener(refreshed)
      -   elm.onEvent(refreshed)
  context/listeners-follow-order-annotation:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
  context/listeners-follow-order-interface:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   fir.onEvent(refreshed)
      -   yew.onEvent(refreshed)
      -   elm.onEvent(refreshed)
      -   oak.onEvent(refreshed)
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
  context/phase-waits-for-callbacks:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   late.stopWithCallback
      -   late.finished
      -   early.stopWithCallback
  context/phase-waits-for-callbacks-before-destruction:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   engine.stopWithCallback
      -   engine.finished
      -   engine.destroy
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
  context/prototype-factory-bean-is-not-started:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   single.start
  context/refresh-and-close-publish-one-event-each:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   listener.onEvent(refreshed)
      = close
      -   listener.onEvent(closed)
  context/refresh-tail-order:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   fir.afterSingletons
      -   oak.start
      -   elm.onEvent(refreshed)
  context/refreshed-event-after-singletons:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   last.afterPropertiesSet
      =   p.afterInit(last)
      -   listener.onEvent(refreshed)
  context/second-close-does-nothing:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   target.onEvent(closed)
      -   target.destroy
      = close
  context/smart-init-goes-to-the-wrapper:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   p.afterInit(target)
      =     returns wrapper(target, by p)
      =   wrapper(target, by p).afterSingletons
      -   wrapper(target, by p).start
  context/smart-init-skips-late-and-scoped:
    reason: The after-singletons callback makes lazy beans and prototypes (DeviationsTest#theAfterSingletonsCallbackMakesEvenAPrototype).
    varies: true
    diff: |
      = start
      =   eager.afterSingletons
      +   idle.afterSingletons
      +   many#2.afterSingletons
      = get idle
      =   gives idle
      = get many
      -   gives many#2
      +   gives many#3
  context/stop-before-destroy:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   engine.stop
      -   user.destroy
  cycles/early-reference-is-injected:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.earlyReference(first)
      -     returns wrapper(first, by p)
      -   second.setter(first=wrapper(first, by p))
      -   gives wrapper(first, by p){second=second}
      +   fails: refused by the container
  cycles/early-reference-on-demand-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      =   left.constructor
      -   p.earlyReference(hub)
      -   left.setter(hub=hub)
      -   right.setter(hub=hub)
      +   fails: refused by the container
  cycles/early-reference-passes-along-the-chain:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p1.earlyReference(target)
      -     returns wrapper(target, by p1)
      -   p2.earlyReference(wrapper(target, by p1))
      -     returns wrapper(wrapper(target, by p1), by p2)
      +   fails: refused by the container
      = get target
      -   gives wrapper(wrapper(target, by p1), by p2){self=wrapper(wrapper(target, by p1), by p2)}
      +   fails: refused by the container
  cycles/early-wrapper-becomes-final:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.earlyReference(first)
      -     returns wrapper(first, by p)
      -   p.afterInit(first)
      -   gives wrapper(first, by p){second=second}
      +   fails: refused by the container
      = get first
      -   gives wrapper(first, by p){second=second}
      +   fails: refused by the container
  cycles/early-wrapper-gets-no-callbacks:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   p.earlyReference(target)
      -     returns wrapper(target, by p)
      -   target.afterPropertiesSet
      +   fails: refused by the container
      = close
      -   target.destroy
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
  cycles/first-requested-finishes-last:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get m
      =   m.constructor
      =   a.constructor
      =   z.constructor
      -   z.setter(m=m)
      -   z.afterPropertiesSet
      -   a.setter(z=z)
      -   a.afterPropertiesSet
      -   m.setter(a=a)
      -   m.afterPropertiesSet
      -   gives m{a=a}
      +   m#2.constructor
      +   fails: refused by the container
  cycles/late-wrapping-at-refresh-makes-the-bean-twice:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   first.afterPropertiesSet
      -   p.afterInit(first)
      -     returns wrapper(first, by p)
      -   first#2.afterPropertiesSet
      -   p.afterInit(first#2)
      -     returns wrapper(first#2, by p)
      +   fails: refused by the container
      = get second
      -   gives second#2{first=wrapper(first#2, by p)}
      +   fails: refused by the container
      = close
      -   first#2.destroy
  cycles/late-wrapping-fails-unless-allowed:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get first
      -   p.afterInit(first)
      -     returns wrapper(first, by p)
      =   fails: refused by the container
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
  cycles/members-are-destroyed-once:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      -   second.afterPropertiesSet
      -   first.afterPropertiesSet
      +   fails: refused by the container
      = close
      -   second.destroy
      -   first.destroy
  cycles/mixed-cycle-depends-on-the-entry:
    reason: Every cycle fails (DeviationsTest#everyCycleFails).
    diff: |
      = start
      = get byArgument
      =   fails: refused by the container
      = get bySetter
      -   gives bySetter#2{byArgument=byArgument}
      +   fails: refused by the container
  cycles/prototype-cycle-fails:
    reason: A prototype cycle is found one instance later (DeviationsTest#aPrototypeCycleIsFoundOneInstanceLater).
    diff: |
      = start
      = get first
      =   first.constructor
      =   second.constructor
      +   first#2.constructor
      =   fails: refused by the container
  cycles/prototype-cycle-is-found-after-another-prototype:
    reason: A prototype cycle is found one instance later (DeviationsTest#aPrototypeCycleIsFoundOneInstanceLater).
    diff: |
      = start
      = get loop
      =   loop.constructor
      +   loop#2.constructor
      =   fails: refused by the container
  cycles/prototype-cycle-is-found-at-any-depth:
    reason: A prototype cycle is found one instance later (DeviationsTest#aPrototypeCycleIsFoundOneInstanceLater).
    diff: |
      = start
      = get loop
      =   loop.constructor
      +   loop#2.constructor
      =   fails: refused by the container
      = get middle
      -   loop#2.constructor
      +   loop#3.constructor
      +   loop#4.constructor
      =   fails: refused by the container
      = get top
      -   loop#3.constructor
      +   loop#5.constructor
      +   loop#6.constructor
      =   fails: refused by the container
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
  destruction/auto-closeable-is-closed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   target.autoClose
  destruction/close-or-shutdown-inferred:
    reason: No destroy method is inferred (DeviationsTest#noDestroyMethodIsInferred).
    diff: |
      = start
      = close
      -   closing.close
      -   shutting.super.shutdown
  destruction/dependent-before-injected-dependency:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   z.destroy
      -   a.destroy
      -   m.destroy
  destruction/disposable-closeable-is-not-closed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   control.autoClose
      -   both.destroy
  destruction/executor-service-is-shut-down:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   pool.executorShutdown
  destruction/package-private-namesakes-both-run:
    reason: A superclass is destroyed first (DeviationsTest#aSuperclassIsDestroyedFirst).
    diff: |
      = start
      = close
      -   target.tearDown
      =   target.super.tearDown
      +   target.tearDown
  destruction/plain-processors-before-pre-destroy:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(target)
      =   target.preDestroy
  destruction/processor-can-opt-out:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(control)
      -   skipped.destroy
  destruction/processor-opts-out-for-itself-only:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p2.beforeDestruction(target)
  destruction/processor-sees-bean-without-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   p.beforeDestruction(target)
  destruction/processors-keep-chain-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   z.beforeDestruction(target)
      -   a.beforeDestruction(target)
      -   m.beforeDestruction(target)
  destruction/subclass-pre-destroy-first:
    reason: A superclass is destroyed first (DeviationsTest#aSuperclassIsDestroyedFirst).
    varies: true
    diff: |
      = start
      = close
      -   two.omega
      =   two.super.alpha
      -   one.alpha
      +   two.omega
      =   one.super.omega
      +   one.alpha
  destruction/uncreated-bean-not-destroyed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = get used
      =   used.constructor
      =   gives used
      = close
      -   used.destroy
  factory-beans/after-init-sees-both:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      -   p.afterInit(item as factory)
      -   gives item
      +   gives factory
  factory-beans/ampersand-yields-the-factory:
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
  factory-beans/destruction-processors-skip-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = close
      -   p.beforeDestruction(factory)
  factory-beans/eager-product-made-at-startup:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      -   factory.getObject
      -   p.afterInit(item as factory)
  factory-beans/eager-product-made-in-turn:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.getObject
      =   next.constructor
  factory-beans/factory-initialized-before-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.afterPropertiesSet
      -   factory.getObject
      -     sees factory{helper=helper}
      +   fails: refused by the container
  factory-beans/failing-smart-factory-stops-factory-processors:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   first.processFactory
      -   fails: thrown by a bean
      +   fails: refused by the container
  factory-beans/lazy-factory-outranks-eager-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get &factory
      -   factory.afterPropertiesSet
      -   gives factory
      +   fails: refused by the container
  factory-beans/lifecycle-product-is-asked-if-shared:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   fails: thrown by a bean
  factory-beans/non-singleton-product-each-time:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      -   factory.getObject
      -   p.afterInit(item as factory)
      -   gives item
      +   gives factory
      = get factory
      -   factory.getObject
      -   p.afterInit(item#2 as factory)
      -   gives item#2
      +   gives factory
  factory-beans/null-product-is-a-value:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -     returns null
      -   gives null
      +   gives factory
  factory-beans/only-factory-is-destroyed:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   gives item
      +   gives factory
      = close
      -   factory.destroy
  factory-beans/product-in-cycle-is-made-again:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.getObject
      -   p.afterInit(item as factory)
      -   p.afterInit(factory)
      +   fails: refused by the container
      = get partner
      -   gives partner{factory=item}
      +   fails: refused by the container
      = get factory
      -   factory.getObject
      -   p.afterInit(item#2 as factory)
      -   gives item#2
      +   fails: refused by the container
  factory-beans/product-is-not-asked-for-eagerness:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   replacer.afterInit(target)
      =     returns substitute(target, by replacer)
      -   replacer.afterInit(item as target)
      -     returns substitute(target, by replacer)#2
  factory-beans/product-made-on-demand:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   factory.afterPropertiesSet
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
  factory-beans/product-skips-other-callbacks:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   factory.setBeanName(factory)
      =   factory.postConstruct
      =   factory.afterPropertiesSet
      = get &factory
      -   gives factory{helper=helper}
      +   fails: refused by the container
      = get factory
      -   gives item{helper=null}
      +   gives factory{helper=helper}
  factory-beans/product-skips-other-processor-phases:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   p.afterInstantiation(factory)
      =   p.beforeInit(factory)
      =   p.afterInit(factory)
      = get factory
      -   p.afterInit(item as factory)
      -   gives item
      +   gives factory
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
  factory-beans/reference-receives-the-product:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      +   fails: refused by the container
      = get user
      -   gives user{made=item, maker=factory}
      +   fails: refused by the container
  factory-beans/singleton-product-made-once:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      -   factory.getObject
      -   p.afterInit(item as factory)
      -   gives item
      +   gives factory
      = get factory
      -   gives item
      +   gives factory
  factory-beans/smart-factory-refuses-unknown-type:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   fails: refused by the container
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
  factory-beans/smart-product-waits-unless-eager:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      = get factory
      -   factory.getObject
      -   gives item
      +   gives factory
  factory-beans/type-check-lets-nomination-failure-out:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   saboteur.nominateConstructors(factory)
      -     throws
      -   fails: thrown by a bean
  factory-processors/created-tier-by-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.constructor
      -   fir.processFactory
      -   elm.constructor
      -   yew.constructor
      -   elm.processFactory
      -   yew.processFactory
      =   ash.constructor
      +   elm.constructor
      +   fir.constructor
      =   oak.constructor
      -   ash.processFactory
      -   oak.processFactory
      +   yew.constructor
  factory-processors/detected-follow-order-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   oak.processFactory
      -   elm.processFactory
  factory-processors/detection-spares-factory-beans:
    reason: Factory beans are ordinary beans (IgnoredCallbacksTest#aFactoryBeanIsAnOrdinaryBean).
    diff: |
      = start
      -   editor.processFactory
      =   factory.afterPropertiesSet
  factory-processors/factory-processor-gets-own-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   editor.setBeanName(editor)
      =   editor.setContext
      +   editor.postConstruct
      +   editor.setContext
      =   editor.afterPropertiesSet
      -   editor.processFactory
      =   normal.postConstruct
      = close
      -   editor.destroy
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
  factory-processors/lower-order-value-first:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   yew.processFactory
      -   elm.processFactory
      -   oak.processFactory
  factory-processors/lower-order-value-first-among-priority:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processFactory
      -   yew.processFactory
      -   elm.processFactory
      -   oak.processFactory
  factory-processors/order-annotation-ignored:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
  factory-processors/order-annotation-ignored-among-unordered:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
  factory-processors/order-annotation-sorts-registry-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.processRegistry
      -   oak.processRegistry
      -   elm.processRegistry
  factory-processors/registry-phase-first:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   registry.processRegistry
      -   editor.processFactory
  factory-processors/registry-phase-first-for-every-tier:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   early.processRegistry
      -   late.processRegistry
      -   early.processFactory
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
  factory-processors/registry-processors-follow-order-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   yew.processRegistry
      -   fir.processRegistry
      -   oak.processRegistry
      -   ash.processRegistry
      -   elm.processRegistry
  factory-processors/run-before-other-beans:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   editor.processFactory
      =   p.constructor
      =   bean.constructor
      +   p.beforeInit(editor)
  factory-processors/unordered-keep-definition-order:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.processFactory
      -   elm.processFactory
      -   fir.processFactory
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
  failure/after-singletons-error-destroys-singletons:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   target.afterSingletons
      =     throws
      -   target.destroy
      =   fails: thrown by a bean
  failure/close-after-failed-refresh-does-nothing:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   broken.afterSingletons
      =     throws
      -   listener.destroy
      =   fails: thrown by a bean
      = close
  failure/cycle-partner-is-destroyed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = get broken
      -   partner.afterPropertiesSet
      -   broken.afterPropertiesSet
      -     throws
      -   partner.destroy
      -   fails: thrown by a bean
      +   fails: refused by the container
      = get broken
      -   partner#2.afterPropertiesSet
      -   broken#2.afterPropertiesSet
      -   gives broken#2{partner=partner#2}
      +   fails: refused by the container
  failure/destroy-error-spares-later-callbacks-after-pre-destroy:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      =   target.preDestroy
      =     throws
      -   target.destroy
  failure/destroy-error-spares-other-beans:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = close
      -   faulty.destroy
      -     throws
      -   needed.destroy
  failure/destruction-processor-error-skips-rest:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = close
      -   first.beforeDestruction(faulty)
      -     throws
      -   first.beforeDestruction(needed)
      -   second.beforeDestruction(needed)
      -   needed.destroy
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
  failure/factory-processor-error-destroys-singletons:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.processFactory
      -     throws
      -   p.destroy
      -   fails: thrown by a bean
  failure/failed-bean-not-destroyed:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = get broken
      =   broken.afterPropertiesSet
      =   p.afterInit(broken)
      =     throws
      =   fails: thrown by a bean
      = close
      -   sound.destroy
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
  failure/failed-refresh-destroys-singletons:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   before.afterPropertiesSet
      =   broken.afterPropertiesSet
      =     throws
      -   before.destroy
      =   fails: thrown by a bean
  failure/failed-refresh-sends-no-stop:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   broken.afterPropertiesSet
      =     throws
      -   engine.destroy
      =   fails: thrown by a bean
  failure/failed-refresh-sends-stop-after-listener-error:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.start
      -   listener.onEvent(refreshed)
      -     throws
      -   engine.stop
      -   engine.destroy
      -   fails: thrown by a bean
  failure/failed-refresh-sends-stop-after-start-error:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   engine.start
      -   faulty.start
      -     throws
      -   engine.stop
      -   engine.destroy
      -   fails: thrown by a bean
  failure/failed-start-is-not-stopped-twice:
    reason: Lifecycle beans and listeners are not called (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   broken.start
      -     throws
      -   engine.stopWithCallback
      -   fails: thrown by a bean
  failure/java-error-in-refresh-destroys-singletons:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   target.afterSingletons
      =     throws
      -   target.destroy
      =   fails: thrown by a bean
  failure/processor-error-ends-chain:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      -   first.beforeInit(sound)
      =   second.beforeInit(sound)
      +   first.beforeInit(sound)
      +   second.beforeInit(broken)
      =   first.beforeInit(broken)
      =     throws
      =   fails: thrown by a bean
  failure/refreshed-listener-error-stops-started-beans:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   service.start
      -   listener.onEvent(refreshed)
      -     throws
      -   service.stopWithCallback
      -   service.destroy
      -   fails: thrown by a bean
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
  failure/start-error-stops-started-beans:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   first.start
      -   second.start
      -     throws
      -   first.stopWithCallback
      -   first.destroy
      -   fails: thrown by a bean
  failure/stop-error-in-failed-refresh-is-logged:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      -   service.start
      -   listener.onEvent(refreshed)
      -     throws
      -   service.stopWithCallback
      -     throws
      -   service.destroy
      -   fails: thrown by a bean
  initialization/both-phases-share-one-order:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      -   p1.beforeInit(target)
      =   p2.beforeInit(target)
      +   p1.beforeInit(target)
      =   p3.beforeInit(target)
      -   p1.afterInit(target)
      =   p2.afterInit(target)
      +   p1.afterInit(target)
      =   p3.afterInit(target)
  initialization/plain-processors-before-post-construct:
    reason: The phases of initialization come in another order (ProcessorsTest#thePhasesOfInitializationComeInAnotherOrder).
    diff: |
      = start
      -   p.beforeInit(target)
      =   target.postConstruct
      +   p.beforeInit(target)
      =   p.afterInit(target)
  instantiation/first-nomination-wins:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p1.beforeInstantiation(target)
      -   p3.beforeInstantiation(target)
      -   p1.nominateConstructors(target)
      -   p2.nominateConstructors(target)
      -     returns the constructor with 1 parameters
      -   target.constructor(helper)
      +   target.constructor
  instantiation/merged-callback-after-constructor:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   target.constructor
      -   p.mergedDefinition(target)
      -   p.afterInstantiation(target)
  instantiation/merged-callback-before-instance-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.mergedDefinition(target)
      -   p.afterInstantiation(target)
  instantiation/merged-callback-once:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.mergedDefinition(target)
      =   gives target
      = get target
      =   gives target#2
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
  null-returns/after-init-null-ends-chain:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   first.afterInit(target)
      +   third.afterInit(target)
      =   second.afterInit(target)
      =     returns null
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
  null-returns/before-init-null-ends-chain:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   first.beforeInit(target)
      =   second.beforeInit(target)
      =     returns null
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
  null-returns/null-ends-chain-for-one-bean-only:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   second.beforeInit(cut)
      =   first.beforeInit(cut)
      =     returns null
      -   first.beforeInit(whole)
      =   second.beforeInit(whole)
      +   first.beforeInit(whole)
  null-returns/null-keeps-earlier-wrapper-after-init:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   first.afterInit(target)
      -     returns wrapper(target, by first)
      -   second.afterInit(wrapper(target, by first))
      +   second.afterInit(target)
      =     returns null
      = get target
      -   gives wrapper(target, by first)
      +   gives target
  null-returns/null-keeps-earlier-wrapper-before-init:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   first.beforeInit(target)
      -     returns wrapper(target, by first)
      -   second.beforeInit(wrapper(target, by first))
      +   second.beforeInit(target)
      =     returns null
      = get target
      -   gives wrapper(target, by first)
      +   gives target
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
  null-returns/null-properties-end-chain:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.properties(target)
      -   second.properties(target)
      -     returns null
      =   target.afterPropertiesSet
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
  null-returns/null-spares-destruction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   first.beforeInit(target)
      =     returns null
      =   first.afterInit(target)
      =     returns null
      = close
      -   second.beforeDestruction(target)
      -   target.destroy
  population/after-instantiation-precedes-properties:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      =   target.constructor
      -   p.afterInstantiation(target)
      -     sees target{defined=null, annotated=null}
      = get target
      =   gives target{defined=helper, annotated=helper}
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
  population/autowired-fields-before-methods:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      =   target.setter(byMethod=helper)
      -     sees target{byMethod=helper, inField=helper}
      +     sees target{byMethod=helper, inField=null}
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
  population/plain-processors-before-autowiring:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.properties(target)
      =   target.setter(helper=helper)
  population/resource-before-autowired:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      -   named.constructor
      =   autowired.constructor
      +   named.constructor
      = get target
      -   gives target{autowired=autowired, named=named}
      +   gives target{autowired=autowired, named=null}
  population/resource-goes-by-its-stated-name:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      = get target
      -   gives target{other=wanted}
      +   gives target{other=null}
  population/superclass-members-first:
    reason: Members are injected in source order, and @Resource not at all (DeviationsTest#membersAreInjectedInSourceOrderAndResourcesNotAtAll).
    diff: |
      = start
      =   target.setter(superMethod=helper)
      -     sees target{own=null, superMethod=helper, superField=helper}
      +     sees target{own=null, superMethod=helper, superField=null}
      = get target
      =   gives target{own=helper, superMethod=helper, superField=helper}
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
  population/veto-skips-injection:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      = get target
      -   gives target{defined=null, annotated=null}
      +   gives target{defined=helper, annotated=helper}
      = get control
      =   gives control{defined=helper, annotated=helper}
  population/veto-skips-later-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.afterInstantiation(target)
      -     returns false
      -   second.afterInstantiation(control)
      -   second.properties(control)
  population/veto-spares-initialization:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(target)
      -     returns false
      -   target.setBeanName(target)
      =   p.beforeInit(target)
      =   target.afterPropertiesSet
      =   p.afterInit(target)
      = close
      -   target.destroy
  registration/bean-methods-of-a-plain-processor-are-ignored:
    reason: A processor that is a configuration class mixes up beans (ProcessorsTest#aProcessorThatIsAConfigurationMixesUpBeans).
    diff: |
      = start
      -   made.create
      -   processor.afterInit(made)
      +   fails: refused by the container
      = get ignored
      =   fails: refused by the container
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
  registration/declared-type-decides-tier:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   fir.beforeInit(target)
      -   elm.beforeInit(target)
      -   oak.beforeInit(target)
  registration/declared-type-must-reveal-processor:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      - get target
      -   revealed.beforeInit(target)
      -   gives target
  registration/early-beans-get-earlier-tiers:
    reason: No processor sees another, or what another needs (ProcessorsTest#noProcessorSeesAnotherOrWhatAnotherNeeds).
    diff: |
      = start
      -   priority.beforeInit(needed)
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
  registration/lazy-flag-ignored-for-factory-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.constructor
      -   p.processFactory
      = get idle
      =   idle.constructor
      =   gives idle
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
  registration/lower-order-value-first-at-the-extremes:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   fir.beforeInit(target)
      =   oak.beforeInit(target)
      =   elm.beforeInit(target)
      +   fir.beforeInit(target)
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
  registration/merged-definition-processors-keep-tiers:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   oak.mergedDefinition(target)
      -   elm.mergedDefinition(target)
      -   yew.mergedDefinition(target)
      -   ash.mergedDefinition(target)
      -   fir.mergedDefinition(target)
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
  registration/order-annotation-ignored:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      +   fir.beforeInit(target)
      =   oak.beforeInit(target)
      =   elm.beforeInit(target)
      -   fir.beforeInit(target)
  registration/order-annotation-ignored-among-unordered:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      -   oak.beforeInit(target)
      =   elm.beforeInit(target)
      +   oak.beforeInit(target)
      =   fir.beforeInit(target)
  registration/order-annotation-sorts-merged-definition-processors:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   fir.mergedDefinition(target)
      -   elm.mergedDefinition(target)
      -   oak.mergedDefinition(target)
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
  registration/ordered-before-unordered-at-lowest-precedence:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   oak.beforeInit(target)
      -   elm.beforeInit(target)
      =   fir.beforeInit(target)
      +   elm.beforeInit(target)
  registration/priority-ordered-before-ordered:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      =   fir.beforeInit(target)
      -   elm.beforeInit(target)
      =   oak.beforeInit(target)
      +   elm.beforeInit(target)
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
  registration/priority-ordered-created-first:
    reason: Processors run in hash order (ProcessorsTest#orderValuesAreIgnored).
    varies: true
    diff: |
      = start
      -   fir.constructor
      =   elm.constructor
      +   fir.constructor
      =   oak.constructor(elm)
  registration/processor-has-its-own-lifecycle:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      =   p.afterPropertiesSet
      =   p.beforeInit(target)
      = close
      -   p.destroy
  registration/static-bean-method-spares-configuration:
    reason: A static @Bean method does not compile (DeviationsTest#aStaticBeanMethodDoesNotCompile).
    died: The container refused the beans at compile time
    diff: |
      - start
      -   instance.beforeInit(spared)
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
  registration/wrapped-processor-joins-the-chain:
    reason: No processor sees another, or what another needs (ProcessorsTest#noProcessorSeesAnotherOrWhatAnotherNeeds).
    diff: |
      = start
      -   early.afterInit(late)
      -     returns wrapper(late, by early)
      -   wrapper(late, by early).beforeInit(target)
      +   late.beforeInit(target)
  replacement/after-init-substitute-is-not-initialized:
    reason: Some Aware callbacks never come (IgnoredCallbacksTest#someAwareCallbacksNeverCome).
    diff: |
      = start
      -   target.setBeanName(target)
      =   target.afterPropertiesSet
      =   p.afterInit(target)
      =     returns substitute(target, by p)
      = get target
      =   gives substitute(target, by p){helper=null}
  replacement/next-processor-gets-previous-result:
    reason: Processors run in hash order (ProcessorsTest#theOrderOfDefinitionsIsIgnored).
    varies: true
    diff: |
      = start
      +   p2.beforeInit(target)
      =   p1.beforeInit(target)
      =     returns wrapper(target, by p1)
      -   p2.beforeInit(wrapper(target, by p1))
      +   p2.afterInit(wrapper(target, by p1))
      =   p1.afterInit(wrapper(target, by p1))
      =     returns wrapper(wrapper(target, by p1), by p1)
      -   p2.afterInit(wrapper(wrapper(target, by p1), by p1))
      = get target
      =   gives wrapper(wrapper(target, by p1), by p1)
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
  scopes/factory-initializer-precedes-singletons:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   initializer.initializeFactory
      =   bean.constructor
  scopes/lazy-has-full-lifecycle:
    reason: Only @PreDestroy is called at shutdown (IgnoredCallbacksTest#lifecycleListenerAndDestructionInterfacesAreIgnored).
    diff: |
      = start
      = get used
      =   used.afterPropertiesSet
      =   p.afterInit(used)
      =   gives used
      = close
      -   used.destroy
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
  shortcut/after-init-null-keeps-object:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   p.afterInit(substitute(target, by p))
      +   target.constructor
      +   p.afterInit(target)
      =     returns null
      = get target
      -   gives substitute(target, by p)
      +   gives target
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
  shortcut/first-object-wins:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.beforeInstantiation(target)
      -   second.beforeInstantiation(target)
      -     returns substitute(target, by second)
      = get target
      -   gives substitute(target, by second)
      +   gives target
  shortcut/object-breaks-constructor-cycle:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(b)
      -     returns substitute(b, by p)
      +   fails: refused by the container
      = get a
      -   gives a{b=substitute(b, by p)}
      +   fails: refused by the container
      = get b
      -   gives substitute(b, by p){a=null}
      +   fails: refused by the container
  shortcut/object-can-be-wrapped:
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
  shortcut/object-is-injected-elsewhere:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      +   target.create
      = get user
      -   gives user{target=substitute(target, by p)}
      +   gives user{target=target}
  shortcut/object-replaces-construction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      +   target.constructor
      = get target
      -   gives substitute(target, by p)
      +   gives target
      = get target
      -   gives substitute(target, by p)
      +   gives target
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
  shortcut/offered-before-construction:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     sees type of target
      -     returns null
      =   target.constructor
      = get target
      =   gives target
  shortcut/only-after-init-applies:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   p.afterInit(substitute(target, by p))
      +   p.beforeInit(target)
      +   target.afterPropertiesSet
      +   p.afterInit(target)
      = get target
      -   gives substitute(target, by p){helper=null}
      +   gives target{helper=helper}
  shortcut/skips-other-processor-callbacks:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   p.afterInstantiation(whole)
      -   p.beforeInstantiation(cut)
      -     returns substitute(cut, by p)
      -   p.beforeInstantiation(whole)
      -   p.mergedDefinition(whole)
      -   p.properties(whole)
  shortcut/taken-shortcut-offered-again:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      = get target
      -   p.beforeInstantiation(target)
      -     returns substitute(target, by p)
      -   gives substitute(target, by p)
      - get target
      -   p.beforeInstantiation(target)
      =   target.constructor
      =   gives target
      = get target
      =   target#2.constructor
      =   gives target#2
      + get target
      +   target#3.constructor
      +   gives target#3
  shortcut/whole-after-init-chain-applies:
    reason: A processor hears only of initialization (IgnoredCallbacksTest#aProcessorHearsOnlyOfInitialization).
    diff: |
      = start
      -   first.afterInit(substitute(target, by second))
      -   second.afterInit(substitute(target, by second))
      -   second.beforeInstantiation(target)
      -     returns substitute(target, by second)
      -   third.afterInit(substitute(target, by second))
      +   first.afterInit(target)
      +   second.afterInit(target)
      +   third.afterInit(target)
