# Iterations alone end these trials, so their counts and digests are the same on any machine.
# After a change that is meant to alter them, run `make baseline`.
name: regression-urdf-arms
description: The regression suite's Baxter and snake arms, in about a second
trials: 40
seed: 1
budget: {iterations: 1000, seconds: 60}

problems:
  - file: ../scenes/baxter-1.yaml
    planners: [rrt-connect, {type: mgb-rrt, shortcut: true, smooth: true}, bi-rrt-star]
  - file: ../scenes/snake.yaml
    planners: [rrt-connect, ts-rrt, hybrid-rrt]
