# Iterations alone end these trials, so every later release must repeat their counts and digests.
name: stored
description: An arm and a point, as release 0.1.0 ran them
trials: 3
seed: 7
budget: {iterations: 1000, seconds: 60}

problems:
  - name: reach
    type: planar-arm
    goal: {tip: [-0.45, 0.55], tolerance: 0.02}
    obstacles:
      - box: {min: [0.55, 0.25], max: [0.75, 0.45]}
    sweep: {links: [5, 8]}
  - name: wall
    type: point
    dimensions: 2
    bounds: {min: 0, max: 1}
    start: [0.1, 0.1]
    goal: [0.9, 0.1]
    obstacles:
      - box: {min: [0.45, 0], max: [0.55, 0.8]}

planners: [rrt-connect, {type: rrt, shortcut: true}, rrt-star]
