name: scaling-links
description: Time, nodes and memory of TS-RRT against the number of links, up to 10,000
trials: 100
seed: 1
budget: {seconds: 10, iterations: 20000}

problems:
  - file: ../scenes/reach.yaml
    sweep: {links: [100, 200, 500, 1000, 2000, 5000, 10000]}
  - file: ../scenes/reach.yaml
    name: reach-self-collision
    self_collision: true
    sweep: {links: [100, 200, 500, 1000, 2000, 5000, 10000]}

planners: [ts-rrt]
