# A night on every core. Ctrl-C, a crash or a power cut loses at most a second:
#   diffsem fuzz overnight --resume
# Flags override these settings. Apart from the seed and the time, they are the defaults.
seed: random      # new programs each night; the log and the summary record the one drawn
time: 8h          # or, for a run that repeats exactly, count: 1e8

level: full
size: 250         # about the mean number of nodes
bounds:
  depth: 16       # calls active at once
  fuel: 200       # calls in all

# The percentage of programs that have a feature on. To lean on exceptions, raise these.
features:
  throw: 70
  catch: 85
  finally: 75

checks: [typing, soundness, progress, preservation, agreement, dispatch,
         inheritance, abstraction, verdicts,   # these three are for level contracts
         approximation, desugaring, round-trip]
sample: 32        # one program in this many gets the last three checks
near-misses: 16   # one index in this many also tries broken programs on the type checker

variants: []      # names from `diffsem variants`, or plug-ins such as ./mine.so
impls: []         # outside implementations, such as "python3 interpreter.py"
jvm: false        # with true, add jvm-every: 100 to keep the pace

known: []         # signatures such as agreement:try, to count without failing
