# Most of what an experiment can say.
name: Tür – Studie
description: "Two problems, three planners"
trials: 1e1
seed: 100_000
budget: {seconds: .5, iterations: "200"}
edges: certified

problems:
  - name: Tür
    type: planar-arm
    length: 1.25
    joint_limit: 2.5
    start: 0.125
    goal: {tip: [-0.45, 0.55], tolerance: 2.5e-2}
    obstacles:
      - box: &block {min: [0.25, -0.75], max: [0.75, -0.25]}
      - circle: {center: [0, 0.9], radius: 0.125}
      - polygon: [[-1, -1], [-0.5, -1], [-0.75, -0.25]]
      - segment: {from: [-1, 0.125], to: [-0.5, 0.125]}
    sweep:
      links: {from: 3, to: 5, step: 2}
  - name: plane
    type: point
    bounds: {min: [-1, -1], max: 1}
    start: [-0.5, 0.5]
    goal: {position: [0.9, -0.9], tolerance: 0.05}
    obstacles:
      - box: {<<: *block, max: [0.5, 0.5]}
    planners: [eager]

planners:
  - ts-rrt
  - {type: rrt, name: eager, shortcut: yes, sweep: {goal_bias: [0.25, 0.5]}}
