name: continuum-figure-11
description: Hayashi and Kuipers's smooth paths for a point among 40 obstacle edges, under four bounds on curvature
trials: 1 # nothing is random
seed: 1
budget: {seconds: 10}
time_parts: true

problems:
  - name: rooms
    type: point
    bounds: {min: [0, 0], max: [10, 10]}
    start: [0.7, 0.7]
    goal: [9.3, 9.3]
    obstacles:
      - box: {min: [1.5, 0], max: [2.2, 3]}
      - box: {min: [0, 4.2], max: [3.5, 4.9]}
      - box: {min: [3.2, 1.2], max: [5.5, 3]}
      - box: {min: [4.3, 3.8], max: [5, 7.5]}
      - box: {min: [6.8, 0], max: [7.5, 2.5]}
      - box: {min: [6, 4], max: [8.5, 4.7]}
      - box: {min: [1.2, 6.2], max: [3, 8.5]}
      - box: {min: [5.8, 5.8], max: [7, 10]}
      - box: {min: [8, 6.8], max: [10, 7.5]}
      - polygon: [[8.3, 1.5], [9.2, 2], [9, 3], [8.4, 2.8]]

planners:
  - {type: continuum, sweep: {max_curvature: [0.5, 1, 2, 4]}}

published:
  source: Hayashi and Kuipers, AAAI 1991
  scene: reconstructed
  notes: The paper gives no coordinates, so the scene is only in the manner of its figure. Its searches took 11 to 119 s.
