# A tour, not a contest: every parameter but the database's size is the default, and the budget is small.
# A test fails if a planner is missing from a problem that has what it needs.
name: every-planner
description: Every planner on every type of problem that it supports
trials: 10
seed: 1
budget: {seconds: 10, iterations: 2000}

planners:
  - {type: motion-db-rrt, motions: 2000}

problems:
  - file: scenes/t-trap.yaml
    planners: [rrt, rrt-connect, goal-rrt, mgb-rrt, rrt-star, bi-rrt-star, dd-rrt, rrrt, sr-rrt, continuum]
  - file: scenes/s-tunnel.yaml
    robot.scale: 0.5
    planners: [rrt, rrt-connect, goal-rrt, mgb-rrt, rrt-star, bi-rrt-star, dd-rrt, rrrt, sr-rrt]
  - file: scenes/reach.yaml
    links: 8
    planners: [rrt, rrt-connect, goal-rrt, mgb-rrt, rrt-star, bi-rrt-star, dd-rrt, rrrt, sr-rrt,
               ts-rrt, hybrid-rrt, prot, continuum]
  - name: open # continuum-mapping measures an arm, and does not search
    type: planar-arm
    links: 24
    start: 0
    goal: {joints: 0.01}
    planners: [continuum-mapping]
  - file: scenes/snake.yaml
    snake.joints: 8
    planners: [rrt, rrt-connect, goal-rrt, mgb-rrt, rrt-star, bi-rrt-star, dd-rrt, rrrt, sr-rrt,
               ts-rrt, hybrid-rrt]
  - file: scenes/snake.yaml
    name: long-snake # one of 8 joints has no room to fold
    snake.joints: 41
    planners: [continuum]
  - file: scenes/car-park.yaml
    budget: {iterations: 20000}
    planners: [kino-rrt, sst, motion-db-rrt]
