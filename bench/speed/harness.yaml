# Trials of a few iterations, so that the harness is most of the run.
name: speed-harness
trials: 50000
seed: 1
budget: {seconds: 10, iterations: 1000}
problems:
  - {name: open, type: planar-arm, links: 2, length: 1, start: 0, goal: {joints: [0.01, 0]}}
planners: [rrt-connect]
