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

published:
  source: Shkolnik and Tedrake, ICRA 2009
  scene: reconstructed
  notes: A trial stops at 200,000 nodes or 400,000 iterations.
  tables:
    - table: Figure 6
      title: Ten links in narrow channels
      columns: [{label: RRT, planner: rrt}, {label: TS-RRT, planner: ts-rrt}, {label: Hybrid, planner: hybrid-rrt}]
      rows:
        - {label: solved, metric: success, values: [0%, 0%, 100%]}
        - {label: nodes, metric: nodes, estimator: median, values: [">200000", ">200000", "<5000"]}

claims:
  - {says: The hybrid succeeds where TS-RRT does not, table: Figure 6, metric: success, planner: hybrid-rrt, baseline: ts-rrt, direction: higher}
  - {says: The hybrid succeeds where RRT does not, table: Figure 6, metric: success, planner: hybrid-rrt, baseline: rrt, direction: higher}
  - {says: "The hybrid typically needs under 5,000 nodes", table: Figure 6, metric: nodes, estimator: median, planner: hybrid-rrt, at_most: 5000}
