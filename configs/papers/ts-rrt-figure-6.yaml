name: ts-rrt-figure-6
description: "Shkolnik and Tedrake, figure 6: ten links in narrow channels, where only the hybrid is said to succeed"
trials: 20
seed: 1
# The paper gave up at 200,000 nodes. A stalled tree stops adding them, so iterations are bounded too.
budget: {seconds: 600, nodes: 200000, iterations: 400000}

problems:
  - file: ../scenes/channels.yaml

planners:
  - {type: rrt, goal_bias: 0.1, steer: crop, step: 0.05, goal_states: 20}
  - {type: ts-rrt, goal_bias: 0.1, tip_step: 0.05, joint_step: 0.05}
  - {type: hybrid-rrt, goal_bias: 0.1, joint_share: 0.5, tip_step: 0.05, joint_step: 0.05, steer: crop, step: 0.05}
