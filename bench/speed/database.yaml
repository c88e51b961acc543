name: speed-database
trials: 7
seed: 1
budget: {iterations: 1}
problems:
  - {file: ../../configs/scenes/shuttle.yaml}
planners:
  - {type: motion-db-rrt, motions: 120000, controls: 30}
