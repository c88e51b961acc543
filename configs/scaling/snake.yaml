name: scaling-snake
description: Joint-space and task-space planners against the joints of a snake arm in space, from 7 to 200
trials: 10
seed: 1
budget: {seconds: 10, iterations: 20000}

problems:
  - file: ../scenes/snake.yaml
    sweep: {snake.joints: [7, 12, 20, 50, 100, 200]}

planners: [rrt, rrt-connect, ts-rrt, hybrid-rrt]
