# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  aware/configuration-gets-the-factory-twice:
    reason: A configuration class is not subclassed, and gets each Aware call once.
    diff: |
      = start
      -   owner.setBeanFactory
      =   owner.setBeanName(owner)
      =   owner.setBeanFactory
    checksum: 7478aea2
  aware/container-injection-searches-factory-beans:
    reason: The container and the context are injected without a search among the beans.
    diff: |
      = start
      -   factory.constructor
      =   target.injectContainer
      +   factory.constructor
    checksum: 9c8854bd
  context/added-listener-is-lost-on-second-refresh:
    reason: An added listener belongs to the context, and so outlives every refresh.
    diff: |
      = add-listener early
      = start
      = add-listener late
      = publish news
      =   early.onEvent(news)
      =   late.onEvent(news)
      = start
      = publish news
      =   early.onEvent(news)
      +   late.onEvent(news)
    checksum: '94436262'
  context/child-of-proxied-bean-loses-event-methods:
    reason: The class behind a proxy is known by bean name, and no child definition inherits it.
    diff: |
      = start
      = publish ping
      +   target.eventListener(ping)
      =   control.eventListener(ping)
    checksum: 273ef4e8
  context/close-during-lifecycle-search-fails-refresh:
    reason: A refresh does not notice that the context was closed under it, and runs to its end.
    diff: |
      = start
      =   closer.afterPropertiesSet
      =     close
      -   fails: noSuchBean
    checksum: d0c03160
  context/close-during-refresh-abandons-unfinished-beans:
    reason: A refresh does not notice that the context was closed under it, and runs to its end.
    diff: |
      = start
      =   closer.constructor
      =     close
      =       finished.destroy
      =   unfinished.afterPropertiesSet
      -   fails: refused by the container
      = close
    checksum: fe8e6996
  context/close-during-refresh-fails-before-after-singletons:
    reason: A refresh does not notice that the context was closed under it, and runs to its end.
    diff: |
      = start
      =   early.constructor
      =     close
      -   fails: refused by the container
    checksum: 8f994f9e
  context/listener-destroyed-early-in-reload-stays-subscribed:
    reason: A destroyed listener is unsubscribed at any stage of a refresh.
    diff: |
      = start
      =   listener.processFactory
      =     define helper
      -   listener.onEvent(refreshed)
      =   listener#2.onEvent(refreshed)
      = start
      =   listener#3.processFactory
      =     define helper
      -   listener#3.onEvent(refreshed)
      =   listener#4.onEvent(refreshed)
    checksum: 6b8ce421
  context/listener-proxied-twice-hears-once:
    reason: A listener bean is subscribed by its name, so another object that is initialized under that name hears
      nothing.
    diff: |
      = start
      = initialize listener
      =   gives proxy(listener#2)
      = initialize listener
      =   gives proxy(listener#2)#2
      = publish ping
      =   listener.onEvent(ping)
      -   listener#2.onEvent(ping)
    checksum: f0cb65a0
  context/listener-proxy-replaces-its-bare-listener:
    reason: A listener bean is subscribed by its name, so another object that is initialized under that name hears
      nothing.
    diff: |
      = start
      = add-listener listener
      = initialize listener
      =   gives proxy(listener#2)
      = publish ping
      =   listener.onEvent(ping)
      =   listener#2.onEvent(ping)
      = add-listener listener
      = publish ping
      =   listener.onEvent(ping)
      =   listener#2.onEvent(ping)
      -   listener#2.onEvent(ping)
    checksum: 6b669a7c
  context/listener-removed-while-created-is-not-called:
    reason: A listener that was created for an event hears it.
    diff: |
      = start
      =   remover.afterInit(removed)
      =     remove removed
      +   removed.onEvent(refreshed)
      =   control.onEvent(refreshed)
    checksum: 98fb2d7b
  context/listeners-of-an-event-type-are-remembered:
    reason: Listeners are looked up anew for each event.
    diff: |
      = start
      =   saboteur.afterInit(listener)
      =     publish ping
      =       listener.onEvent(ping)
      =     throws
      =   fails: thrown by a bean
      = publish ping
      -   listener.onEvent(ping)
    checksum: 8c776158
  cycles/early-reference-asked-for-again-fails:
    reason: A request for the bean from within earlyReference asks the processors again.
    diff: |
      = start
      =   meddler.earlyReference(first)
      =     get first
      =       meddler.earlyReference(first)
      =       gives first{self=null}
      -   fails: refused by the container
    checksum: 860f33db
  cycles/late-wrapping-at-refresh-makes-the-bean-twice:
    reason: A singleton that cannot be created fails the refresh, also when a cycle is the cause.
    diff: |
      = start
      =   first.afterPropertiesSet
      =   p.afterInit(first)
      =     returns wrapper(first, by p)
      -   first#2.afterPropertiesSet
      -   p.afterInit(first#2)
      -     returns wrapper(first#2, by p)
      +   fails: refused by the container
      = get second
      -   gives second#2{first=wrapper(first#2, by p)}
      +   fails: refused by the container
      = close
      -   first#2.destroy
    checksum: '11158393'
  cycles/late-wrapping-ignores-uncreated-dependents:
    reason: Every dependent of a bean counts as holding its early reference, however the bean came to be created.
    diff: |
      = add-processor p
      = register-dependent idle target
      = get target
      =   target.afterPropertiesSet
      =     get target
      =       gives target
      =   p.afterInit(target)
      =     returns wrapper(target, by p)
      -   gives wrapper(target, by p)
      +   fails: refused by the container
    checksum: 08a5e830
  cycles/owner-that-depends-on-its-own-bean-is-skipped:
    reason: A singleton that cannot be created fails the refresh, also when a cycle is the cause.
    diff: |
      = start
      +   fails: refused by the container
      = get owner
      =   fails: refused by the container
    checksum: ee2fa97e
  cycles/self-lookup-from-processor-skips-the-bean:
    reason: A singleton that cannot be created fails the refresh, also when a cycle is the cause.
    diff: |
      = start
      =   p.beforeInit(target)
      =     get target
      =       fails: refused by the container
      +   fails: refused by the container
      = get target
      -   p.beforeInit(target#2)
      -   target#2.afterPropertiesSet
      -   gives target#2
      +   fails: refused by the container
    checksum: 1da125c2
  cycles/supplier-self-lookup-skips-the-bean:
    reason: A singleton that cannot be created fails the refresh, also when a cycle is the cause.
    diff: |
      = start
      =   target.create
      =     get target
      =       fails: refused by the container
      +   fails: refused by the container
    checksum: '54724837'
  cycles/type-check-tolerates-late-wrapping:
    reason: Every dependent of a bean counts as holding its early reference, however the bean came to be created.
    diff: |
      = add-processor wrapper
      = type-of factory
      =   wrapper.afterInit(item as factory)
      =     returns wrapper(item, by wrapper)
      =   wrapper.afterInit(factory)
      =     returns wrapper(factory, by wrapper)
      =   gives no type
      = get &factory
      -   gives wrapper(factory, by wrapper){factory=wrapper(item, by wrapper)}
      +   wrapper.afterInit(item#2 as factory)
      +     returns wrapper(item#2, by wrapper)
      +   wrapper.afterInit(factory#2)
      +     returns wrapper(factory#2, by wrapper)
      +   fails: refused by the container
    checksum: a68e32e6
  destruction/autowired-parameters-become-dependencies-last:
    reason: A dependency is recorded as soon as it is resolved, however it is injected.
    diff: |
      = start
      = get autowired
      =   early.constructor
      =     get rival
      =       gives rival{shared=shared}
      =   gives autowired{shared=shared, early=early}
      = get defined
      =   late.constructor
      =     get other
      =       gives other{shared=shared}
      =   gives defined{shared=shared, late=late}
      = destroy-singleton shared
      -   rival.destroy
      =   autowired.destroy
      +   rival.destroy
      =   defined.destroy
      =   other.destroy
      =   shared.destroy
    checksum: 2f5ed2be
  destruction/inference-is-settled-by-first-instance:
    reason: The destroy method is inferred from each instance.
    diff: |
      = start
      = get target
      =   scope.get(target)
      =     target.create
      =       returns substitute(target, by target)
      =   gives substitute(target, by target)
      = end-scope
      = get target
      =   scope.get(target)
      =     target.create
      +     scope.registerDestruction(target)
      =   gives target
      = get control
      =   scope.get(control)
      =     scope.registerDestruction(control)
      =   gives control
      = end-scope
      +   target.shutdown
      =   control.shutdown
    checksum: 66e0c322
  destruction/parameter-that-failed-is-no-dependency:
    reason: Each injection point is resolved once for each instance, with no memory of earlier ones and no second
      try.
    diff: |
      = start
      = destroy-singleton part
      =   target.destroy
      =   part.destroy
      = add-processor first
      = add-processor second
      = get target
      =   first.beforeInit(part#2)
      =     throws
      +   fails: thrown by a bean
      + get target
      =   first.beforeInit(part#3)
      =   second.afterInit(part#3)
      =     throws
      =   fails: thrown by a bean
      - get target
      -   first.beforeInit(part#4)
      -   second.afterInit(part#4)
      -   gives target#2{part=part#4}
      = destroy-singleton part
      -   part#4.destroy
      = close
      -   target#2.destroy
    checksum: 8e8ad86b
  factory-beans/ambiguous-lookup-makes-products:
    reason: Candidates are compared by their types and definitions, and only the chosen one is looked up.
    diff: |
      = start
      = get-by-type target
      -   factory.getObject
      =   fails: refused by the container
    checksum: c13b8e51
  factory-beans/failing-smart-factory-stops-factory-processors:
    reason: A factory bean that fails to tell its product's type is passed over by the search, whatever the failure.
    diff: |
      = start
      =   first.processFactory
      -   fails: thrown by a bean
      +   second.processFactory
    checksum: 01cd0225
  factory-beans/late-factory-is-missed-by-repeated-type-lookup:
    reason: Each search by type looks at the beans as they are now.
    diff: |
      = start
      = get-all item
      =   gives []
      = register-singleton factory
      = get-all item
      -   gives []
      - get factory
      =   factory.getObject
      +   gives [item]
      + get factory
      =   gives item
    checksum: 3ff90ed2
  factory-beans/lifecycle-product-is-asked-if-shared:
    reason: Products take no part in start and stop, so their factory beans are not asked about them.
    diff: |
      = start
      -   fails: thrown by a bean
    checksum: ba5ad237
  factory-beans/listening-product-outlives-its-factory:
    reason: A listener bean is subscribed by its name, so another object that is initialized under that name hears
      nothing.
    diff: |
      = start
      =   factory.constructor
      =   early.processFactory
      =   factory.onEvent(refreshed)
      =   item.onEvent(refreshed)
      = destroy-singleton factory
      = publish ping
      =   factory#2.constructor
      -   item.onEvent(ping)
      =   item#2.onEvent(ping)
    checksum: 8fde31f2
  factory-beans/product-in-processing-is-not-processed-again:
    reason: A shared product is made once, so a request for it while it is being made is refused as a cycle.
    diff: |
      = start
      = add-processor p
      = get factory
      =   factory.getObject
      =   p.afterInit(item as factory)
      =     get factory
      -       factory.getObject
      -       gives item#2
      -   gives item
      +       fails: refused by the container
      +   fails: refused by the container
      = get factory
      -   gives item
      +   factory.getObject
      +   p.afterInit(item#2 as factory)
      +   gives item#2
    checksum: 42eadbee
  factory-beans/product-in-processing-is-not-processed-again-at-startup:
    reason: A shared product is made once, so a request for it while it is being made is refused as a cycle.
    diff: |
      = get &factory
      =   gives factory
      = add-processor p
      = start
      =   p.afterInit(item as factory)
      =     get factory
      -       gives item#2
      +       fails: refused by the container
      +   fails: refused by the container
    checksum: 2452bab2
  factory-beans/product-is-not-asked-for-eagerness:
    reason: Whatever start-up gets for a singleton is asked whether it is an eager factory bean.
    diff: |
      = start
      =   replacer.afterInit(target)
      =     returns substitute(target, by replacer)
      =   replacer.afterInit(item as target)
      =     returns substitute(target, by replacer)#2
      +   replacer.afterInit(item#2 as target)
      +     returns substitute(target, by replacer)#3
    checksum: b75be6b1
  factory-beans/product-of-reentrant-call-wins:
    reason: A shared product is made once, so a request for it while it is being made is refused as a cycle.
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      =   factory.getObject
      =     get factory
      -       factory.getObject
      -       p.afterInit(item as factory)
      -       gives item
      -   gives item
      +       fails: refused by the container
      +   fails: refused by the container
    checksum: 6fb9b92a
  factory-beans/product-of-self-registered-factory-is-kept-raw:
    reason: Every product passes through afterInit.
    diff: |
      = start
      =   factory.constructor
      =     register-self
      -   factory.getObject
      -   observer.afterInit(partner)
      -   observer.afterInit(factory)
      +   fails: refused by the container
      = get factory
      -   gives item
      +   fails: refused by the container
    checksum: 5b271375
  factory-beans/redefined-bean-is-still-known-as-factory:
    reason: The type of a bean that does not exist comes from its present definition, never from an earlier instance.
    diff: |
      = start
      =   editor.processFactory
      =     get factory
      =       factory.create
      =       factory.getObject
      =       gives item
      =     define factory
      =   factory.create
      +   factory#2.getObject
    checksum: 4d6153fe
  factory-beans/search-overlooks-factory-registered-over-definition:
    reason: Each search by type looks at the beans as they are now.
    diff: |
      = register-singleton factory
      = start
      = get-all factory
      -   gives []
      +   gives [factory]
      = get-all item
      =   gives [item]
    checksum: 0d1ba51b
  factory-beans/smart-factory-refuses-unknown-type:
    reason: A bean that is wanted by name is fetched first, and its type is checked afterwards.
    diff: |
      = start
      =   known.getObject
      -   fails: refused by the container
      +   factory.getObject
    checksum: 479032db
  factory-beans/smart-object-type-error-fails-type-lookup:
    reason: A factory bean that fails to tell its product's type is passed over by the search, whatever the failure.
    diff: |
      = start
      = get-all other
      =   gives [other]
      = define smart
      = get &smart
      =   gives smart
      = get-all other
      -   fails: thrown by a bean
      +   gives [other]
    checksum: 4df7b5bf
  factory-beans/smart-product-in-processing-is-not-kept:
    reason: Every product passes through afterInit.
    diff: |
      = start
      = add-processor p
      = get factory
      =   factory.getObject
      =   p.afterInit(item as factory)
      =     get factory
      =       factory.getObject
      +       p.afterInit(item#2 as factory)
      =       gives item#2
      =   gives item
      = get factory
      =   factory.getObject
      =   p.afterInit(item#3 as factory)
      =   gives item#3
    checksum: a2584e16
  factory-beans/type-check-lets-nomination-failure-out:
    reason: A factory bean that fails to tell its product's type is passed over by the search, whatever the failure.
    diff: |
      = start
      =   saboteur.nominateConstructors(factory)
      =     throws
      -   fails: thrown by a bean
    checksum: d0f105ed
  factory-processors/added-registrar-cannot-add-a-processor:
    reason: A container processor that is added while the registry processors run takes part in what remains.
    diff: |
      = add-factory-processor registrar
      = start
      =   registrar.processRegistry
      =     add-factory-processor late
      -   fails: refused by the container
      +   late.processFactory
    checksum: f26c876e
  factory-processors/edits-miss-beans-already-made:
    reason: A definition is resolved anew for each instance, so an edit always counts.
    diff: |
      = start
      =   editor.processFactory
      =     get used
      =       gives used
      =     edit used initMethod setUp
      =     edit control initMethod setUp
      = get used
      +   used#2.setUp
      =   gives used#2
      = get control
      =   control.setUp
      =   gives control
    checksum: d79256f9
  failure/definition-removed-during-startup-fails-refresh:
    reason: Start-up passes over a definition that has been removed.
    diff: |
      = start
      =   remover.afterPropertiesSet
      =     remove later
      -   fails: refused by the container
    checksum: '4e124366'
  failure/destruction-processor-error-skips-rest:
    reason: An exception from any destroy callback becomes a warning, and the other callbacks still run.
    diff: |
      = start
      = close
      =   first.beforeDestruction(faulty)
      =     throws
      +   second.beforeDestruction(faulty)
      +   faulty.destroy
      =   first.beforeDestruction(needed)
      =   second.beforeDestruction(needed)
      =   needed.destroy
    checksum: da658da6
  failure/explicit-destroy-throws-processor-error:
    reason: An exception from any destroy callback becomes a warning, and the other callbacks still run.
    diff: |
      = start
      = get many
      =   gives many
      = destroy many
      =   p.beforeDestruction(many)
      =     throws
      -   fails: thrown by a bean
    checksum: 86dea322
  failure/explicit-destroy-throws-processor-error-in-a-scope:
    reason: An exception from any destroy callback becomes a warning, and the other callbacks still run.
    diff: |
      = start
      = get scoped
      =   scope.get(scoped)
      =     scope.registerDestruction(scoped)
      =   gives scoped
      = end-scope
      =   p.beforeDestruction(scoped)
      =     throws
      -   fails: thrown by a bean
    checksum: 31cf276b
  failure/failed-merged-definition-loses-injection:
    reason: Annotations are read for each instance, so an earlier failure loses none.
    diff: |
      = start
      = get control
      =   gives control{named=named, typed=typed}
      = get target
      =   saboteur.mergedDefinition(target)
      =     throws
      =   fails: thrown by a bean
      = get target
      =   saboteur.mergedDefinition(target)
      -   gives target#2{named=null, typed=null}
      +   gives target#2{named=named, typed=typed}
    checksum: 1fdaedac
  failure/failed-merged-definition-loses-post-construct:
    reason: Annotations are read for each instance, so an earlier failure loses none.
    diff: |
      = start
      =   control.postConstruct
      = get target
      =   saboteur.mergedDefinition(target)
      =     throws
      =   fails: thrown by a bean
      = get target
      =   saboteur.mergedDefinition(target)
      +   target#2.postConstruct
      =   gives target#2
    checksum: 7b909f2b
  failure/missing-parent-definition-fails-late:
    reason: The first search by type resolves every definition, and fails on the missing parent.
    diff: |
      = start
      -   editor.processFactory
      =   fails: refused by the container
    checksum: f5ba169b
  failure/pre-destroy-error-skips-other-annotated-methods:
    reason: An exception from any destroy callback becomes a warning, and the other callbacks still run.
    diff: |
      = start
      = destroy-singleton target
      =   target.tearDown
      =     throws
      +   target.super.release
      = get target
      =   gives target#2
      = close
      =   target#2.tearDown
      =   target#2.super.release
    checksum: c915a0b0
  failure/retry-skips-nomination:
    reason: Only an instance that was constructed settles which constructors are nominated.
    diff: |
      = start
      = get target
      =   processor.nominateConstructors(target)
      =   target.constructor
      =     throws
      =   fails: thrown by a bean
      = get target
      +   processor.nominateConstructors(target)
      =   target#2.constructor
      =   gives target#2
    checksum: e9bf7579
  initialization/definition-edit-after-start-ignored:
    reason: A definition is resolved anew for each instance, so an edit always counts.
    diff: |
      = start
      = edit target initMethod setUp
      = get target
      =   target.constructor
      +   target.setUp
      =   gives target
    checksum: 8a7c9a33
  initialization/definition-edit-after-type-lookup-ignored:
    reason: A definition is resolved anew for each instance, so an edit always counts.
    diff: |
      = start
      =   editor.afterPropertiesSet
      =     get-all editor
      =       gives [editor]
      =     edit target initMethod setUp
      =   target.constructor
      +   target.setUp
    checksum: 596610d8
  initialization/overridden-post-construct-repeats-without-definition:
    reason: A method and its override count once, with or without a definition.
    diff: |
      = start
      = initialize outsider
      =   outsider.setUp
      -   outsider.setUp
      =   gives outsider
    checksum: 3a9b68e5
  instantiation/actual-class-outlasts-declared-type:
    reason: The type of a bean that does not exist comes from its present definition, never from an earlier instance.
    diff: |
      = get-all target
      =   gives []
      = get target
      =   gives target
      = get-all target
      -   gives [target#2]
      +   gives []
    checksum: 22a2af13
  instantiation/actual-class-survives-definition-reset:
    reason: The type of a bean that does not exist comes from its present definition, never from an earlier instance.
    diff: |
      = get-all target
      =   gives []
      = get target
      =   gives target
      = define target
      = get-all target
      -   gives [target#2]
      +   gives []
    checksum: 13d669e7
  instantiation/autowired-argument-is-tried-twice:
    reason: Each injection point is resolved once for each instance, with no memory of earlier ones and no second
      try.
    diff: |
      = start
      = get target
      =   nominator.nominateConstructors(target)
      =     returns the constructor with 1 parameters
      =   gives target{helper=helper}
      = add-processor saboteur
      = get target
      =   saboteur.beforeInit(helper#2)
      =     throws
      -   saboteur.beforeInit(helper#3)
      -   gives target#2{helper=helper#3}
      +   fails: thrown by a bean
    checksum: 1dd19ae8
  instantiation/explicit-argument-of-wrong-type-fails-the-call:
    reason: A constructor or method that cannot be called is refused without an attempt.
    diff: |
      = start
      = get-with target helper
      =   gives target{helper=helper#2}
      = get-with target other
      -   fails: creation < instantiation < other
      +   fails: creation
    checksum: 3b3767ea
  instantiation/owner-cannot-autowire-its-own-bean-by-name:
    reason: The bean of a @Bean method is injected into the method's owner as into any other bean.
    diff: |
      = start
      = get explicit
      =   control.create
      =   gives explicit{control=control}
      = get byName
      -   fails: refused by the container
      +   target.create
      +   gives byName{target=target}
    checksum: 561f0d84
  instantiation/supplier-child-has-type-of-inherited-method:
    reason: A supplier replaces an inherited factory method altogether.
    diff: |
      = start
      = type-of child
      -   gives type of base
      +   gives type of child
      = get child
      =   gives child
      = type-of child
      =   gives type of child
    checksum: 32459afd
  instantiation/surplus-argument-fails-the-call-of-a-bean-method:
    reason: A constructor or method that cannot be called is refused without an attempt.
    diff: |
      = start
      = get-with control part
      =   control.create(part#2)
      =   gives control{part=part#2}
      = get-with annotated part
      -   fails: creation < instantiation < other
      +   fails: creation
      = get-with plain part
      =   fails: creation
    checksum: '60217928'
  null-returns/lookup-by-type-retries-null-prototype:
    reason: A factory method that returns null is called once for a request, like any other.
    diff: |
      = start
      = get-by-type target
      =   target.create
      =     returns null
      -   target.create
      -   gives target
      +   fails: refused by the container
    checksum: d47fbea4
  null-returns/null-bean-is-shown-to-population-callbacks:
    reason: There is no placeholder for null, so processors never see a null bean or product.
    diff: |
      = start
      =   absent.create
      =     returns null
      -   p.mergedDefinition(absent)
      -   p.afterInstantiation(foreign object as absent)
      -   p.properties(foreign object as absent)
    checksum: 1e0f9017
  null-returns/null-early-reference-is-not-asked-for-again:
    reason: Null from earlyReference ends the pass and keeps the last answer, as it does in every other pass.
    diff: |
      = start
      =   target.afterPropertiesSet
      =     get target
      =       refuser.earlyReference(target)
      =         returns null
      -       fails: refused by the container
      +       gives target
      =     get target
      -       fails: refused by the container
      +       gives target
    checksum: d860a710
  null-returns/null-early-reference-is-passed-on:
    reason: Null from earlyReference ends the pass and keeps the last answer, as it does in every other pass.
    diff: |
      = start
      =   first.earlyReference(a)
      =     returns null
      -   second.earlyReference(null as a)
      -     returns substitute(a, by second)
      = get b
      -   gives b{a=substitute(a, by second)}
      +   gives b{a=a}
    checksum: a78b1e02
  null-returns/null-factory-bean-survives-refresh:
    reason: A factory method that returns null is called once for a request, like any other.
    diff: |
      = start
      =   factory.create
      =     returns null
      -   factory.create
      -     returns null
      = get factory
      =   gives null
    checksum: '39479164'
  null-returns/null-listener-fails-refresh:
    reason: A listener bean that is null is passed over.
    diff: |
      = start
      =   absent.create
      =     returns null
      -   fails: refused by the container
    checksum: 7c3c0fc5
  null-returns/null-owner-fails-after-bean-method-arguments:
    reason: A constructor or method that cannot be called is refused without an attempt.
    diff: |
      = start
      =   owner.create
      =     returns null
      -   helper.constructor
      -   fails: creation < instantiation < other
      +   fails: creation
    checksum: 70a20b8c
  null-returns/null-product-is-shown-as-placeholder:
    reason: There is no placeholder for null, so processors never see a null bean or product.
    diff: |
      = start
      =   p.afterInit(factory)
      = get factory
      =   factory.getObject
      =     returns null
      -   p.afterInit(foreign object as factory)
      =   gives null
      = get factory
      =   gives null
    checksum: 55c7bc56
  population/ambiguous-autowiring-makes-products:
    reason: Candidates are compared by their types and definitions, and only the chosen one is looked up.
    diff: |
      = start
      = define item
      = get target
      -   factory.getObject
      =   fails: refused by the container
    checksum: fcba1e94
  population/candidate-in-creation-leaves-field-empty:
    reason: Each search by type looks at the beans as they are now.
    diff: |
      = start
      = get-by-type item
      -   gives item
      +   fails: refused by the container
      = get target
      -   gives target{factory=null}
      +   gives target#2{factory=item}
    checksum: 9ee5b650
  population/candidate-is-type-checked-after-the-search:
    reason: Candidates are compared by their types and definitions, and only the chosen one is looked up.
    diff: |
      = start
      =   factory.constructor
      =   factory#2.constructor
      = get target
      =   factory#3.constructor
      =   factory#4.constructor
      -   factory#5.constructor
      =   gives target{factory=item}
    checksum: dd39582c
  population/later-instances-keep-the-chosen-collaborator:
    reason: Each injection point is resolved once for each instance, with no memory of earlier ones and no second
      try.
    diff: |
      = start
      = get target
      =   gives target{helper=factory}
      = get &rival
      =   mimic.afterInit(rival)
      =     returns substitute(rival, by mimic)
      =   gives substitute(rival, by mimic)
      = get target
      -   gives target#2{helper=factory}
      +   fails: refused by the container
      = get control
      =   fails: refused by the container
    checksum: '161671e3'
  population/optional-that-was-empty-is-tried-twice:
    reason: Each injection point is resolved once for each instance, with no memory of earlier ones and no second
      try.
    diff: |
      = start
      = get target
      =   gives target{helper=empty}
      = define helper
      = get target
      =   helper.constructor
      =     throws
      -   helper#2.constructor
      -   gives target#2{helper=optional(helper#2)}
      +   fails: thrown by a bean
    checksum: 760f6f91
  population/overruled-setter-stays-overruled:
    reason: Each injection point is resolved once for each instance, with no memory of earlier ones and no second
      try.
    diff: |
      = add-processor processor
      = start
      = get target
      =   processor.properties(target)
      =     returns values with helper=helper#2
      =   target.setter(helper=helper#2)
      =   gives target{helper=helper#2}
      = get target
      =   processor.properties(target#2)
      -   gives target#2{helper=null}
      +   target#2.setter(helper=helper)
      +   gives target#2{helper=helper}
      = get unwatched
      =   unwatched.setter(helper=helper)
      =   gives unwatched{helper=helper}
    checksum: 640eef8d
  population/own-bean-method-is-not-found-by-name:
    reason: The bean of a @Bean method is injected into the method's owner as into any other bean.
    diff: |
      = start
      -   factory.constructor
      =   owner.afterPropertiesSet
      +   factory.constructor
    checksum: 909d5538
  registration/bean-methods-of-a-plain-processor-are-ignored:
    reason: Every configuration class has its @Bean methods read, whatever else it is.
    diff: |
      = start
      +   ignored.create
      =   made.create
      =   processor.afterInit(made)
      = get ignored
      -   fails: refused by the container
      +   gives ignored
    checksum: b1f3950d
  registration/processor-under-two-names-runs-twice:
    reason: A processor is in the chain once, however it got there.
    diff: |
      = start
      =   again.create
      =     get processor
      =       gives processor
      =     returns processor
      =   processor.afterInit(target)
      -   processor.afterInit(target)
    checksum: e4629a6d
  registration/redefined-supplier-keeps-known-type:
    reason: The type of a bean that does not exist comes from its present definition, never from an earlier instance.
    diff: |
      = start
      = define target
      = type-of target
      -   gives type of target
      +   gives type Object
    checksum: c2e2bb5f
  replacement/wrapping-a-self-registered-bean-fails:
    reason: A singleton that was registered meanwhile wins, and nobody holds an early reference to it.
    diff: |
      = start
      =   target.afterPropertiesSet
      =     register-self
      =   p.afterInit(target)
      =     returns wrapper(target, by p)
      -   fails: refused by the container
    checksum: 00d212bb
  scopes/singleton-created-late-after-late-wrapping:
    reason: A singleton that cannot be created fails the refresh, also when a cycle is the cause.
    diff: |
      = start
      =   skipped.constructor
      =   p.afterInit(skipped)
      =     returns wrapper(skipped, by p)
      +   fails: refused by the container
      = get skipped
      -   skipped#2.constructor
      -   p.afterInit(skipped#2)
      -   gives skipped#2{partner=partner#2}
      +   fails: refused by the container
    checksum: 61cfc122
  shortcut/method-type-outlives-substituted-owner:
    reason: A factory method is sought in the class that its owner has turned out to have.
    diff: |
      = start
      =   replacer.beforeInstantiation(owner)
      =     returns substitute(owner, by replacer)
      -   replacer.beforeInstantiation(made)
      -     returns substitute(made, by replacer)
      +   fails: refused by the container
    checksum: fb1c1fca
