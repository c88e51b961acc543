name: speed-links
trials: 101
seed: 1
budget: {seconds: 10, iterations: 20000}
problems:
  - {file: ../../configs/scenes/reach.yaml, sweep: {links: [100, 300, 1000, 3000, 10000]}}
planners:
  - {type: ts-rrt, goal_bias: 0.1}
