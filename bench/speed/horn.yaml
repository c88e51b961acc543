# The OMPL driver copies these settings. The step is OMPL's default, a fifth of the space's extent.
name: speed-horn
trials: 15
seed: 1
edges: sampled
resolution: 0.02
problems:
  - file: ../../configs/scenes/horn-10.yaml
    budget: {seconds: 60, iterations: 10000}
    planners: [{type: rrt, step: 1.987, goal_bias: 0.05}, {type: rrt-connect, step: 1.987}]
  - file: ../../configs/scenes/horn-20.yaml
    budget: {seconds: 60, iterations: 10000}
    planners: [{type: rrt, step: 2.81, goal_bias: 0.05}, {type: rrt-connect, step: 2.81}]
