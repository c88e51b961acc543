# The bundled scenes, with robots small enough for both sides to solve most trials within the budget.
name: rigid-body
trials: 11
budget: {seconds: unlimited, iterations: 10000}
edges: sampled
problems:
  - {file: ../../configs/scenes/s-tunnel.yaml, sweep: {robot.scale: [0.6]}}
  - {file: ../../configs/scenes/wiper.yaml, sweep: {robot.scale: [0.6]}}
  - {file: ../../configs/scenes/living-room.yaml, sweep: {robot.scale: [0.7]}}
planners: [rrt-connect]
