# After the run, draw both trees in joint space:
#   rrtbench replay results/ts-rrt-figure-4 --planner rrt --planner ts-rrt --trial 0
name: ts-rrt-figure-4
description: "Shkolnik and Tedrake, figure 4: the trees of a 3-link arm, to be drawn in joint space by replay"
trials: 20
seed: 1
budget: {seconds: 60, iterations: 20000}

problems:
  - {file: ../scenes/reach.yaml, links: 3}

planners:
  - {type: rrt, goal_bias: 0.1, steer: crop, step: 0.05, goal_states: 20}
  - {type: ts-rrt, goal_bias: 0.1, tip_step: 0.05, joint_step: 0.05}
