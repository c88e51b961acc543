name: motion-db-sizes
description: The shuttle of Lee's thesis with motion databases of 5,000 to 360,000 motions, at one radius
trials: 30
seed: 1
time_parts: true
budget: {seconds: 300, iterations: 200000}

problems:
  - {file: ../scenes/shuttle.yaml}

planners:
  - {type: kino-rrt, controls: 30}
  - type: motion-db-rrt
    controls: 30
    radius: 0.6
    error_threshold: 0.1
    sweep: {motions: [5000, 15000, 40000, 120000, 360000]}

report:
  curves:
    - {metric: seconds, against: motions}
    - {metric: iterations, against: motions}
    - {metric: simulated_motions, against: motions}
