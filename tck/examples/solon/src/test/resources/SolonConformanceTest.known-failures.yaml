# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  context/close-during-shutdown-does-nothing:
    reason: A stop during a stop begins again (DeviationsTest#aStopDuringAStopBeginsAgain).
    died: The container was stopped
    diff: |
      = start
      = close
      =   closer.anyDestroy
      =     close
      -   other.anyDestroy
      +       closer.anyDestroy
      +         close
      +           closer.anyDestroy
      +             close
      +               closer.anyDestroy
      +                 close
      +                   closer.anyDestroy
      +                     close
      +                       closer.anyDestroy
      +                         close
      +                           closer.anyDestroy
      +                             close
      +                               closer.anyDestroy
      +                                 close
      +                                   closer.anyDestroy
      +                                     close
    checksum: 57b940f6
  context/close-from-init-lets-refresh-go-on:
    reason: A stop during the start also stops the beans that have not started (DeviationsTest#aStopDuringTheStartReachesEveryBean).
    diff: |
      = start
      =   earlier.afterPropertiesSet
      =   closer.afterPropertiesSet
      =     close
      =       earlier.destroy
      +       closer.destroy
      +       later.destroy
      =   later.afterPropertiesSet
    checksum: 7362c418
  context/lookup-before-refresh-is-refused:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = get target
      -   fails: refused by the container
      +   gives null
      = start
      = get target
      =   gives target
    checksum: 3d460ef6
  context/lookup-only-while-active:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = start
      = get target
      =   gives target
      = close
      = get target
      -   fails: refused by the container
      +   gives target
    checksum: ab9c60ae
  context/second-close-does-nothing:
    reason: A second stop stops every bean again (DeviationsTest#aSecondStopStopsAgain).
    diff: |
      = start
      = close
      =   target.anyDestroy
      = close
      +   target.anyDestroy
    checksum: a407e835
  cycles/prototype-cycle-fails:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    died: The container overflowed its stack.
    diff: |
      = start
      =   first.constructor
      +   first#2.constructor
      =   second.constructor
      -   fails: refused by the container
      +   first#3.constructor
      +   second#2.constructor
      +   first#4.constructor
      +   second#3.constructor
      +   first#5.constructor
      +   second#4.constructor
      +   first#6.constructor
      +   second#5.constructor
      +   first#7.constructor
      +   second#6.constructor
      +   first#8.constructor
      +   second#7.constructor
      +   first#9.constructor
      +   second#8.constructor
      +   first#10.constructor
      +   second#9.constructor
    checksum: c61f91d2
  cycles/prototype-cycle-is-found-after-another-prototype:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    died: The container overflowed its stack.
    diff: |
      = start
      =   loop.constructor
      -   fails: refused by the container
      +   loop#2.constructor
      +   loop#3.constructor
      +   loop#4.constructor
      +   loop#5.constructor
      +   loop#6.constructor
      +   loop#7.constructor
      +   loop#8.constructor
      +   loop#9.constructor
      +   loop#10.constructor
      +   loop#11.constructor
      +   loop#12.constructor
      +   loop#13.constructor
      +   loop#14.constructor
      +   loop#15.constructor
      +   loop#16.constructor
      +   loop#17.constructor
      +   loop#18.constructor
      +   loop#19.constructor
    checksum: 38ad5146
  cycles/prototype-cycle-is-found-at-any-depth:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    died: The container was stopped
    diff: |
      = start
      = get loop
      =   loop.constructor
      =     get loop
      -       fails: refused by the container
      -   fails: refused by the container
      - get middle
      -   loop#2.constructor
      -     get loop
      -       fails: refused by the container
      -   fails: refused by the container
      - get top
      -   loop#3.constructor
      -     get loop
      -       fails: refused by the container
      -   fails: refused by the container
      +       loop#2.constructor
      +         get loop
      +           loop#3.constructor
      +             get loop
      +               loop#4.constructor
      +                 get loop
      +                   loop#5.constructor
      +                     get loop
      +                       loop#6.constructor
      +                         get loop
      +                           loop#7.constructor
      +                             get loop
      +                               loop#8.constructor
      +                                 get loop
      +                                   loop#9.constructor
      +                                     get loop
    checksum: e2ea1842
  cycles/self-lookup-from-constructor-fails:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = start
      =   target.constructor
      =     get target
      -       fails: refused by the container
      +       gives null
      = get target
      =   gives target
    checksum: d978e7ae
  destruction/annotated-close-runs-once:
    reason: A Closeable is always closed as well (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      = close
      =   target.close
      +   target.close
      =   control.preDestroy
      =   control.autoClose
    checksum: e3da0748
  destruction/annotation-runs-first:
    reason: The lifecycle interface hides the annotations (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      = close
      -   target.preDestroy
      =   target.anyDestroy
    checksum: '98728427'
  destruction/dependent-before-injected-dependency:
    reason: A dependency is stopped before its dependent (DeviationsTest#aDependencyIsStoppedBeforeItsDependent).
    varies: true
    diff: |
      = start
      = close
      -   z.anyDestroy
      -   a.anyDestroy
      =   m.anyDestroy
      +   a.anyDestroy
      +   z.anyDestroy
    checksum: 96cb7fa8
  destruction/destroyed-bean-can-still-be-looked-up:
    reason: A dependency is stopped before its dependent (DeviationsTest#aDependencyIsStoppedBeforeItsDependent).
    diff: |
      = start
      = close
      -   gone.anyDestroy
      =   seeker.anyDestroy
      =     get gone
      =       gives gone{seeker=seeker}
      +   gone.anyDestroy
    checksum: aa9c1876
  destruction/package-private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      = close
      =   target.tearDown
      -   target.super.tearDown
    checksum: 670599a9
  destruction/prototype-can-be-made-during-shutdown:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      = close
      =   seeker.anyDestroy
      =     get fresh
      -       fresh.anyInit
      =       gives fresh
    checksum: 717c37cd
  destruction/prototype-not-destroyed:
    reason: The first instance of a prototype is stopped (DeviationsTest#theFirstInstanceOfAPrototypeIsStopped).
    diff: |
      = start
      = get target
      =   gives target
      = close
      +   target.anyDestroy
      =   control.anyDestroy
    checksum: acb780b0
  destruction/subclass-pre-destroy-first:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    diff: |
      = start
      = close
      -   one.alpha
      =   one.super.omega
      -   two.omega
      =   two.super.alpha
    checksum: e8692817
  destruction/unrelated-in-reverse-creation-order:
    reason: Beans are stopped in the order in which they started (DeviationsTest#beansAreStoppedInTheOrderInWhichTheyStarted).
    diff: |
      = start
      =   first.anyInit
      =   second.anyInit
      =   third.anyInit
      = close
      -   third.anyDestroy
      -   second.anyDestroy
      =   first.anyDestroy
      +   second.anyDestroy
      +   third.anyDestroy
    checksum: cd87dd39
  failure/destroy-error-spares-later-callbacks-after-pre-destroy:
    reason: The lifecycle interface hides the annotations (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      = close
      -   target.preDestroy
      -     throws
      =   target.destroy
    checksum: cff7a04b
  failure/failed-prototype-can-be-retried:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      = get target
      -   target.anyInit
      -     throws
      -   fails: thrown by a bean
      +   gives target
      = get target
      -   target#2.anyInit
      =   gives target#2
    checksum: e4ebb94d
  failure/failed-refresh-destroys-singletons:
    reason: A failed start stops nothing (DeviationsTest#aFailedStartStopsNothing).
    diff: |
      = start
      =   before.anyInit
      =   broken.anyInit
      =     throws
      -   before.anyDestroy
      =   fails: thrown by a bean
    checksum: d10689a1
  failure/failed-refresh-leaves-context-inactive:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = start
      =   broken.anyInit
      =     get sound
      =       gives sound
      =     throws
      =   fails: thrown by a bean
      = get sound
      -   fails: refused by the container
      +   gives sound
    checksum: fe7d7a27
  initialization/annotation-runs-first:
    reason: The lifecycle interface hides the annotations (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      -   target.postConstruct
      =   target.anyInit
    checksum: c66bf296
  initialization/every-annotated-method-runs:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      -   target.packageInit
      =   target.privateInit
      -   target.protectedInit
      -   target.publicInit
      = close
      -   target.packageDestroy
      -   target.privateDestroy
      =   target.protectedDestroy
      -   target.publicDestroy
    checksum: 0d098e5f
  initialization/package-private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      -   target.super.setUp
      =   target.setUp
    checksum: 102164ad
  initialization/private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      =   target.setUp
      -   target.super.setUp
    checksum: 3d4eea8c
  initialization/public-method-overrides-no-private-namesake:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    diff: |
      = start
      -   target.super.setUp
      =   target.setUp
    checksum: 9d5f3b67
  initialization/superclass-post-construct-first:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      =   one.super.omega
      -   one.alpha
      =   two.super.alpha
      -   two.omega
    checksum: 7a2ae408
  population/collaborator-initialized-first:
    reason: What lies behind an interface does not count for the order (DeviationsTest#whatLiesBehindAnInterfaceDoesNotCountForTheOrder).
    varies: true
    diff: |
      = start
      =   m.anyInit
      -   a.anyInit
      =   z.anyInit
      +   a.anyInit
    checksum: c2b8d653
  population/collaborator-ready-before-construction:
    reason: Init callbacks wait until all beans exist (DeviationsTest#initializationWaitsUntilAllBeansExist).
    varies: true
    diff: |
      = start
      -   m.anyInit
      =   a.constructor(m)
      -   a.anyInit
      =   z.constructor(a)
      +   a.anyInit
      +   m.anyInit
    checksum: 1dad14b5
  scopes/prototype-initialized-per-injection:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      = get user
      -   many.anyInit
      =   gives user{many=many}
    checksum: 2f1bc3c2
  scopes/prototype-initialized-per-request:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      = get many
      -   many.anyInit
      =   gives many
      = get many
      -   many#2.anyInit
      =   gives many#2
    checksum: 28bff3a0
  scopes/prototype-not-made-at-startup:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      - get many
      =   many.constructor
      -   gives many
      + get many
      +   many#2.constructor
      +   gives many#2
    checksum: cef5ebf1
  scopes/singletons-finish-one-by-one:
    reason: Init callbacks wait until all beans exist (DeviationsTest#initializationWaitsUntilAllBeansExist).
    varies: true
    diff: |
      = start
      =   first.constructor
      -   first.anyInit
      =   second.constructor
      +   first.anyInit
      =   second.anyInit
    checksum: '92029068'
