description: A plug-in planner beside two built-in ones
plugins: [greedy.so]
trials: 20
budget: {seconds: 5, iterations: 100000}

problems:
  - name: wall
    type: point
    dimensions: 2
    bounds: {min: 0, max: 1}
    start: [0.1, 0.1]
    goal: [0.9, 0.1]
    obstacles:
      - box: {min: [0.45, 0], max: [0.55, 0.8]}

planners:
  - rrt
  - rrt-connect
  - {type: greedy, sweep: {max_steps: [1, 20]}}
