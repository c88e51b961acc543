# Iterations alone end these trials, so their counts and digests are the same on any machine.
# After a change that is meant to alter them, run `make baseline`.
# The shuttle is left out, since its motions come from whichever build of ODE is installed.
name: regression-vehicles
description: The regression suite's unicycle and car, in about a second
trials: 40
seed: 1
budget: {iterations: 2000, seconds: 60}

problems:
  - file: ../scenes/unicycle-slalom.yaml
  - file: ../scenes/car-park.yaml

planners: [kino-rrt, {type: sst, controls: 10}, {type: motion-db-rrt, motions: 2000}]
