name: speed-continuum
trials: 21
seed: 1
budget: {seconds: 10}
problems:
  - {file: ../../configs/scenes/maze.yaml, sweep: {links: [30, 100, 1000, 10000]}}
planners: [continuum]
