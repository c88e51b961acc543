name: vehicles
description: The three kinodynamic planners on unicycles and cars of the first and second order
trials: 20
seed: 1
budget: {seconds: 30, iterations: 100000}

problems:
  - {file: ../scenes/unicycle-slalom.yaml, sweep: {model: [unicycle1, unicycle2]}}
  - {file: ../scenes/car-park.yaml, sweep: {model: [kinematic-car, dynamic-car]}}

planners:
  - kino-rrt
  - motion-db-rrt
  - {type: sst, sweep: {controls: [1, 10]}}
