# Goals that are out of reach, or far more work than the budget, so that the clock ends the trials.
name: speed-overrun
trials: 1
seed: 1
budget: {seconds: 0.02}
problems:
  - name: walled
    type: planar-arm
    links: 2
    length: 1
    joint_limit: 1.2
    start: [-1, 0]
    goal: {joints: [1, 0]}
    obstacles: [{box: {min: [0.1, -0.01], max: [0.2, 0.01]}}]
    planners: [rrt, rrt-connect, dd-rrt, rrrt, sr-rrt, goal-rrt, mgb-rrt, rrt-star, bi-rrt-star]
  - name: fenced
    type: planar-arm
    links: 200
    length: 1
    joint_limit: 2.5
    start: 0
    goal: {tip: [0, 0.5], tolerance: 0.02}
    obstacles:
      - box: {min: [-0.1, 0.39], max: [0.1, 0.4]}
      - box: {min: [-0.1, 0.6], max: [0.1, 0.61]}
      - box: {min: [-0.11, 0.39], max: [-0.1, 0.61]}
      - box: {min: [0.1, 0.39], max: [0.11, 0.61]}
    planners: [rrt, rrt-connect, ts-rrt, hybrid-rrt, prot]
  - file: ../../configs/scenes/maze.yaml
    links: 5000
    self_collision: true
    planners: [continuum]
  - file: ../../configs/scenes/flange.yaml
    budget: {seconds: 0.02}
    planners: [rrt, rrt-connect, rrrt, sr-rrt]
  - file: ../../configs/scenes/unicycle-slalom.yaml
    budget: {seconds: 0.02}
    goal_tolerance: 0.0001
    planners: [kino-rrt, sst, motion-db-rrt]
