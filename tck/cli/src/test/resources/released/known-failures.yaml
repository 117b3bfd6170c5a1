# Written by beantck. Give each entry a reason. Reasons are kept when the file is written again, and comments are not.
# In a diff, "-" marks what only the approved trace has, and "+" what only the container did.
formatVersion: 1
failures:
  exit:
    reason: ''
    died: The container ended its JVM with exit code 0, by System.exit, halt or a crash.
    diff: |
      = start
      = get exit
      -   gives exit
  lost:
    reason: 'Verloren: a reason with ümlauts, a colon and enough words that the kit has to fold it over more than
      one line of the file.'
    diff: |
      = start
      = get lost
      -   gives lost
      +   gives null
  overflow:
    reason: ''
    died: The container overflowed its stack.
    diff: |
      = start
      = get overflow
      -   gives overflow
  unsteady:
    reason: It throws or gives null.
    varies: true
    diff: |
      = start
      = get lost
      -   gives lost
      +   fails: refused by the container
