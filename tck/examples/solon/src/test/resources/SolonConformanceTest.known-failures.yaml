# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  context/close-during-shutdown-does-nothing:
    reason: A stop during a stop begins again (DeviationsTest#aStopDuringAStopBeginsAgain).
    varies: true
    died: The container was stopped
    diff: |
      = start
      = close
      +   other.destroy
      =   closer.destroy
      =     close
      -   other.destroy
      +       other.destroy
      +       closer.destroy
      +         close
      +           other.destroy
      +           closer.destroy
      +             close
      +               other.destroy
      +               closer.destroy
      +                 close
      +                   other.destroy
      +                   closer.destroy
      +                     close
      +                       other.destroy
      +                       closer.destroy
      +                         close
  context/close-from-init-lets-refresh-go-on:
    reason: Beans of one rank come in hash order (DeviationsTest#unrelatedBeansComeInHashOrder).
    varies: true
    diff: |
      = start
      +   later.afterPropertiesSet
      =   closer.afterPropertiesSet
      =     close
      =       earlier.destroy
      -   later.afterPropertiesSet
  context/lookup-only-while-active:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = get target
      -   fails: refused by the container
      +   gives null
      = start
      =   target.constructor
      = get target
      =   gives target
      = close
      = get target
      -   fails: refused by the container
      +   gives target
  cycles/members-are-destroyed-once:
    reason: Beans of one rank come in hash order (DeviationsTest#unrelatedBeansComeInHashOrder).
    varies: true
    diff: |
      = start
      -   second.afterPropertiesSet
      =   first.afterPropertiesSet
      +   second.afterPropertiesSet
      = close
      -   second.destroy
      =   first.destroy
      +   second.destroy
  cycles/prototype-cycle-fails:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    varies: true
    died: The container overflowed its stack.
    diff: |
      = start
      - get first
      =   first.constructor
      =   second.constructor
      -   fails: refused by the container
      +   first#2.constructor
      +   second#2.constructor
      +   first#3.constructor
      +   second#3.constructor
      +   first#4.constructor
      +   second#4.constructor
      +   first#5.constructor
      +   second#5.constructor
      +   first#6.constructor
      +   second#6.constructor
      +   first#7.constructor
      +   second#7.constructor
      +   first#8.constructor
      +   second#8.constructor
      +   first#9.constructor
      +   second#9.constructor
      +   first#10.constructor
  cycles/prototype-cycle-is-found-after-another-prototype:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    varies: true
    died: The container overflowed its stack.
    diff: |
      = start
      - get loop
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
  cycles/prototype-cycle-is-found-at-any-depth:
    reason: A prototype cycle overflows the stack (DeviationsTest#aPrototypeCycleOverflowsTheStack).
    varies: true
    died: The container overflowed its stack.
    diff: |
      = start
      - get loop
      =   loop.constructor
      -   fails: refused by the container
      - get middle
      =   loop#2.constructor
      -   fails: refused by the container
      - get top
      =   loop#3.constructor
      -   fails: refused by the container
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
  cycles/prototype-used-twice-is-no-cycle:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      = get whole
      -   gives whole{left=part, right=part#2}
      +   gives whole#2{left=part#4, right=part#5}
      = get whole
      -   gives whole#2{left=part#3, right=part#4}
      +   gives whole#3{left=part#6, right=part#7}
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
  destruction/annotated-close-runs-once:
    reason: A Closeable is always closed as well (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      = close
      =   target.close
      +   target.close
  destruction/dependent-before-injected-dependency:
    reason: A dependency is stopped before its dependent (DeviationsTest#aDependencyIsStoppedBeforeItsDependent).
    varies: true
    diff: |
      = start
      = close
      +   m.destroy
      =   z.destroy
      =   a.destroy
      -   m.destroy
  destruction/destroyed-bean-can-still-be-looked-up:
    reason: Beans of one rank come in hash order (DeviationsTest#unrelatedBeansComeInHashOrder).
    varies: true
    diff: |
      = start
      = close
      -   gone.destroy
      =   seeker.destroy
      =     get gone
      =       gives gone
      +   gone.destroy
  destruction/disposable-closeable-is-not-closed:
    reason: A Closeable is always closed as well (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    varies: true
    diff: |
      = start
      = close
      -   control.autoClose
      =   both.destroy
      +   both.autoClose
      +   control.autoClose
  destruction/package-private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      = close
      =   target.tearDown
      -   target.super.tearDown
  destruction/prototype-can-be-made-during-shutdown:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      +   fresh.afterPropertiesSet
      = close
      =   seeker.destroy
      =     get fresh
      -       fresh.afterPropertiesSet
      -       gives fresh
      +       gives fresh#2
  destruction/subclass-pre-destroy-first:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      = close
      -   two.omega
      -   two.super.alpha
      -   one.alpha
      =   one.super.omega
      +   two.super.alpha
  destruction/unrelated-in-reverse-completion-order:
    reason: Init callbacks wait until all beans exist (DeviationsTest#initializationWaitsUntilAllBeansExist).
    varies: true
    diff: |
      = start
      =   elm.afterPropertiesSet
      =     get oak
      -       oak.afterPropertiesSet
      =       gives oak
      +   oak.afterPropertiesSet
      =   fir.afterPropertiesSet
      = close
      -   fir.destroy
      =   elm.destroy
      =   oak.destroy
      +   fir.destroy
  factory-beans/ampersand-refused-for-plain-bean:
    reason: A lookup never fails (DeviationsTest#lookupsNeverFail).
    diff: |
      = start
      = get &plain
      -   fails: refused by the container
      +   gives null
      = get plain
      =   gives plain
  failure/destroy-error-spares-later-callbacks-after-pre-destroy:
    reason: The lifecycle interface hides the annotations (DeviationsTest#theInterfaceHidesTheAnnotationsAndCloseAlwaysFollows).
    diff: |
      = start
      = close
      -   target.preDestroy
      -     throws
      =   target.destroy
  failure/destroy-error-spares-other-beans:
    reason: A dependency is stopped before its dependent (DeviationsTest#aDependencyIsStoppedBeforeItsDependent).
    diff: |
      = start
      = close
      +   needed.destroy
      =   faulty.destroy
      =     throws
      -   needed.destroy
  failure/failed-prototype-can-be-retried:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      - get target
      =   target.afterPropertiesSet
      =     throws
      =   fails: thrown by a bean
      = get target
      -   target#2.afterPropertiesSet
      =   gives target#2
      + get target
      +   gives target#3
  failure/failed-refresh-destroys-singletons:
    reason: A failed start stops nothing (DeviationsTest#aFailedStartStopsNothing).
    varies: true
    diff: |
      = start
      +   later.afterPropertiesSet
      =   before.afterPropertiesSet
      =   broken.afterPropertiesSet
      =     throws
      -   before.destroy
      =   fails: thrown by a bean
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
  initialization/package-private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      -   target.super.setUp
      =   target.setUp
  initialization/private-namesakes-both-run:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      =   target.setUp
      -   target.super.setUp
  initialization/public-method-overrides-no-private-namesake:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    diff: |
      = start
      -   target.super.setUp
      =   target.setUp
  initialization/superclass-post-construct-first:
    reason: Only one annotated method of a bean runs (DeviationsTest#onlyOneAnnotatedMethodRuns).
    varies: true
    diff: |
      = start
      =   one.super.omega
      -   one.alpha
      =   two.super.alpha
      -   two.omega
  population/collaborator-ready-before-construction:
    reason: Init callbacks wait until all beans exist (DeviationsTest#initializationWaitsUntilAllBeansExist).
    diff: |
      = start
      -   helper.afterPropertiesSet
      =   client.constructor(helper)
      +   helper.afterPropertiesSet
  scopes/prototype-in-singleton-made-once:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      =   many.constructor
      +   many#2.constructor
      = get holder
      -   gives holder{many=many}
      +   gives holder{many=many#2}
      = get holder
      -   gives holder{many=many}
      +   gives holder{many=many#2}
  scopes/prototype-initialized-per-request:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      - get many
      =   many.constructor
      =   many.afterPropertiesSet
      -   gives many
      = get many
      =   many#2.constructor
      -   many#2.afterPropertiesSet
      =   gives many#2
      + get many
      +   many#3.constructor
      +   gives many#3
  scopes/prototype-per-injection:
    reason: A prototype is made at the start, and only that instance is initialized (DeviationsTest#aPrototypeIsMadeAndInitializedOnceAtTheStart).
    diff: |
      = start
      =   many.afterPropertiesSet
      -   many#2.afterPropertiesSet
      = get first
      -   gives first{many=many}
      +   gives first{many=many#2}
      = get second
      -   gives second{many=many#2}
      +   gives second{many=many#3}
  scopes/singletons-finish-one-by-one:
    reason: Init callbacks wait until all beans exist (DeviationsTest#initializationWaitsUntilAllBeansExist).
    varies: true
    diff: |
      = start
      =   first.constructor
      -   first.afterPropertiesSet
      =   second.constructor
      +   first.afterPropertiesSet
      =   second.afterPropertiesSet
