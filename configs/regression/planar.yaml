# Iterations alone end these trials, so their counts and digests are the same on any machine.
# After a change that is meant to alter them, run `make baseline`.
name: regression-planar
description: The regression suite's planar arms and points, in about half a second
trials: 40
seed: 1
budget: {iterations: 1000, seconds: 60}

problems:
  - file: ../scenes/reach.yaml
    sweep: {links: [8, 40]}
    planners: [rrt-connect, ts-rrt, hybrid-rrt, prot]
  - name: ball
    type: point
    dimensions: 6
    bounds: {min: 0, max: 1}
    start: 0.1
    goal: 0.9
    obstacles:
      - sphere: {center: 0.5, radius: 0.6}
    planners: [rrt, rrt-connect, rrt-star]
