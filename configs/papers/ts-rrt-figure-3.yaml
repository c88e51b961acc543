name: ts-rrt-figure-3
description: "Shkolnik and Tedrake, figure 3: nodes against links, TS-RRT to 1,000 and RRT to 15"
trials: 20
seed: 1
budget: {seconds: 600, nodes: 200000, iterations: 1000000}

planners:
  - {type: rrt, goal_bias: 0.1, steer: crop, step: 0.05, goal_states: 20}
  - {type: ts-rrt, goal_bias: 0.1, tip_step: 0.05, joint_step: 0.05}

problems:
  - file: ../scenes/reach.yaml
    sweep: {links: [2, 3, 4, 5, 6, 8, 10, 12, 15]}
  - file: ../scenes/reach.yaml
    sweep: {links: [20, 50, 100, 200, 500, 1000]}
    planners: [ts-rrt]

report:
  curves:
    - {metric: nodes, against: links}
