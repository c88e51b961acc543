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

published:
  source: Shkolnik and Tedrake, ICRA 2009
  scene: reconstructed
  notes: A trial stops at 200,000 nodes. The paper gives these counts in its text, two of them for single trees.
  tables:
    - table: Figure 3
      title: Nodes in the tree
      metric: nodes
      estimator: median
      columns: [{label: RRT, planner: rrt}, {label: TS-RRT, planner: ts-rrt}]
      rows:
        - {label: 5 links, problem: "reach[links=5]", values: [2000, 150]}
        - {label: 6 links, problem: "reach[links=6]", values: [1500, "-"]}

claims:
  - &nodes
    says: TS-RRT's nodes stay about constant from 10 to 1,000 links
    table: Figure 3
    problem: reach[links=1000]
    planner: ts-rrt
    metric: nodes
    estimator: median
    baseline: {problem: "reach[links=10]"}
    ratio: 1
    within: 2
  - {<<: *nodes, says: "TS-RRT needs about 200 nodes at 200 links, as at 5", problem: "reach[links=200]", baseline: {problem: "reach[links=5]"}, ratio: 200/150}
  - says: TS-RRT needs far fewer nodes than RRT at 5 links
    table: Figure 3
    problem: reach[links=5]
    planner: ts-rrt
    metric: nodes
    estimator: median
    baseline: rrt
    ratio: 150/2000
  - says: RRT's nodes grow faster than its links, from 3 to 15
    table: Figure 3
    problem: reach[links=15]
    planner: rrt
    metric: nodes
    estimator: median
    baseline: {problem: "reach[links=3]"}
    at_least: 5
