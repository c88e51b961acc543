name: ts-rrt-1500-links
description: "Shkolnik and Tedrake, figure 5: TS-RRT on an arm of 1,500 links"
trials: 20
seed: 1
budget: {seconds: 60, iterations: 20000}

problems:
  - {file: ../scenes/reach.yaml, links: 1500}

planners:
  - {type: ts-rrt, goal_bias: 0.1, tip_step: 0.05, joint_step: 0.05}
  # The text's own step, which always moves some joint by the whole 0.05.
  - {type: ts-rrt, name: ts-rrt-literal, goal_bias: 0.1, tip_step: 0.05, joint_step: 0.05, normalise: true}

published: {source: "Shkolnik and Tedrake, ICRA 2009", scene: reconstructed}
claims:
  - {says: "TS-RRT plans for 1,500 links in under a minute", table: Figure 5, planner: ts-rrt, metric: seconds, estimator: max, at_most: 60}
