name: database
trials: 3
seed: 7
budget: {iterations: 1500, seconds: 60}
problems:
  - name: yard
    type: vehicle
    model: unicycle2
    footprint: {size: [0.5, 0.25]}
    bounds: {min: [0, 0], max: [4, 3]}
    obstacles:
      - box: {min: [1.9, 0], max: [2.1, 1.5]}
    start: [0.6, 0.6, 0, 0, 0]
    goal: [3.3, 0.6, 0, 0, 0]
planners: [{type: motion-db-rrt, motions: 60}]
