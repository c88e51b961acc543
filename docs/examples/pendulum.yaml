name: pendulum
description: How long a weak motor takes to swing a pendulum up
plugins: [pendulum.so]
trials: 20
budget: {seconds: 5, iterations: 20000}
problems:
  - type: pendulum
    pegs: [[-0.7, 0.7, 0.15]]
    sweep: {torque: [3, 6]}
planners: [kino-rrt, sst]
