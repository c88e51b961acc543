# Iterations alone end these trials, so their counts and digests are the same on any machine.
# After a change that is meant to alter them, run `make baseline`.
name: regression-rigid-bodies
description: The regression suite's rigid bodies and retraction planners, in about a second
trials: 40
seed: 1
budget: {iterations: 1000, seconds: 60}

problems:
  - file: ../scenes/s-tunnel.yaml
    robot.scale: 0.5
    planners: [rrt-connect, {type: dd-rrt, extend: contact}, rrrt, sr-rrt]
  - file: ../scenes/flange.yaml
    planners: [rrt-connect]
