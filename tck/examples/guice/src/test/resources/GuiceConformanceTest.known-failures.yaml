# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  cycles/constructor-cycle-fails:
    reason: A proxy breaks a constructor cycle (DeviationsTest#aProxyBreaksAConstructorCycle).
    diff: |
      = start
      =   sound.constructor(helper)
      -   fails: refused by the container
      +   second.constructor(sound, foreign object)
      +   first.constructor(sound, second)
    checksum: b3bdc511
  cycles/mixed-cycle-depends-on-the-entry:
    reason: A proxy breaks a constructor cycle (DeviationsTest#aProxyBreaksAConstructorCycle).
    diff: |
      = start
      = get byArgument
      -   fails: refused by the container
      +   gives byArgument{bySetter=bySetter}
      = get bySetter
      -   gives bySetter#2{byArgument=byArgument}
      +   gives bySetter{byArgument=foreign object}
    checksum: ebc099ac
  cycles/prototype-cycle-fails:
    reason: A cycle of prototypes gets the unfinished instance (DeviationsTest#aPrototypeCycleGetsTheUnfinishedInstance).
    diff: |
      = start
      =   first.constructor
      =   second.constructor
      -   fails: refused by the container
    checksum: c61f91d2
  cycles/prototype-cycle-is-found-after-another-prototype:
    reason: A cycle of prototypes gets the unfinished instance (DeviationsTest#aPrototypeCycleGetsTheUnfinishedInstance).
    diff: |
      = start
      =   loop.constructor
      -   fails: refused by the container
    checksum: 38ad5146
  cycles/prototype-cycle-is-found-at-any-depth:
    reason: A proxy breaks a constructor cycle (DeviationsTest#aProxyBreaksAConstructorCycle).
    diff: |
      = start
      = get loop
      =   loop.constructor
      =     get loop
      =       fails: refused by the container
      =   fails: refused by the container
      = get middle
      =   loop#2.constructor
      =     get loop
      -       fails: refused by the container
      -   fails: refused by the container
      +       gives foreign object
      +   gives middle{loop=loop#2}
      = get top
      =   loop#3.constructor
      =     get loop
      -       fails: refused by the container
      -   fails: refused by the container
      +       gives foreign object
      +   gives top{middle=middle#2}
    checksum: e2ea1842
  cycles/self-lookup-from-constructor-fails:
    reason: A proxy breaks a constructor cycle (DeviationsTest#aProxyBreaksAConstructorCycle).
    diff: |
      = start
      =   target.constructor
      =     get target
      -       fails: refused by the container
      +       gives foreign object
      = get target
      =   gives target
    checksum: d978e7ae
  failure/dependency-error-fails-dependent:
    reason: The start goes on after a failure, and tries the failed bean again (DeviationsTest#theStartGoesOnAfterAFailure).
    diff: |
      = start
      =   broken.constructor
      =     throws
      +   broken#2.constructor
      =   fails: thrown by a bean
    checksum: 597fd39f
  failure/missing-autowired-bean-fails-refresh:
    reason: A missing binding is refused before anything is made (DeviationsTest#aMissingBindingIsRefusedBeforeAnythingIsMade).
    diff: |
      = start
      -   target.constructor
      =   fails: refused by the container
    checksum: 7776cd87
  failure/missing-dependency-fails-creation:
    reason: A missing binding is refused before anything is made (DeviationsTest#aMissingBindingIsRefusedBeforeAnythingIsMade).
    diff: |
      = start
      -   p.afterInit(sound)
      -     sees sound{helper=helper}
      =   fails: refused by the container
    checksum: ed201ef8
