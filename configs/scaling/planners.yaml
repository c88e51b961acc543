name: scaling-planners
description: Time, nodes and memory against degrees of freedom, in joint space and in task space
trials: 50
seed: 1
budget: {seconds: 10, iterations: 50000}

problems:
  - file: ../scenes/reach.yaml
    sweep: {links: [4, 6, 8, 12, 16, 24, 32]}

planners: [rrt, rrt-connect, ts-rrt, hybrid-rrt]
