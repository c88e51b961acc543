# Enough trials that starting the program is a small part of the run.
name: speed-workers
trials: 12000
seed: 1
budget: {seconds: 10, iterations: 20000}
problems:
  - {file: ../../configs/scenes/reach.yaml, links: 200}
planners:
  - {type: ts-rrt, goal_bias: 0.1}
