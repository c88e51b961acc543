name: scaling-mazes
description: The continuum planner against three sampling planners in two mazes, from 12 to 1,000 links
trials: 10
seed: 1
budget: {seconds: 10, iterations: 50000}
time_parts: true

problems:
  - file: ../scenes/maze.yaml
    sweep: {links: [12, 25, 50, 100, 300, 1000]}
  - file: ../scenes/slalom-maze.yaml
    sweep: {links: [12, 25, 50, 100, 300, 1000]}

planners: [continuum, ts-rrt, prot, rrt-connect]

report:
  curves:
    - {metric: success, against: links}
    - {metric: seconds, against: links}
    - {metric: path_length, against: links}
    - {metric: route_seconds, against: links}
    - {metric: trajectory_seconds, against: links}
