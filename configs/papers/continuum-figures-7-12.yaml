name: continuum-figures-7-12
description: Hayashi and Kuipers's arm retracts, rotates and extends round obstacles; with 12 joints, within 0.22 of a link
trials: 1 # nothing is random
seed: 1
budget: {seconds: 10}
time_parts: true

problems:
  # 240 links stand for the continuous arm of figure 7; figure 12 has 12.
  - name: behind-blocks
    type: planar-arm
    start: 0
    goal: {tip: [-0.3, 0.55], tolerance: 0.005}
    obstacles:
      - box: {min: [-0.55, 0.22], max: [-0.05, 0.36]}
      - box: {min: [0.22, 0.15], max: [0.45, 0.7]}
      - polygon: [[0.25, -0.15], [0.6, -0.15], [0.45, -0.45]]
      - box: {min: [-0.55, 0.72], max: [0.45, 0.8]}
      - box: {min: [-0.6, 0.22], max: [-0.55, 0.8]}
    sweep: {links: [12, 240]}

planners: [continuum]

published:
  source: Hayashi and Kuipers, AAAI 1991
  scene: reconstructed
  notes: The paper gives no coordinates, so the scene is only in the manner of its figures.

claims:
  - {says: The 12-joint arm stays within 0.22 of a link of the curve, problem: "behind-blocks[links=12]",
     planner: continuum, metric: mapping_error, estimator: max, at_most: 0.22}
