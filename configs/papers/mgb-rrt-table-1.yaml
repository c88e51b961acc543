name: mgb-rrt-table-1
description: "Han et al., table 1: Bi-RRT, MGB-RRT and Bi-RRT* round a T-shaped trap in the plane"
trials: 100
seed: 1
# The paper stops Bi-RRT* at 2,000 random extensions; the other planners finish well within that.
budget: {seconds: 60, iterations: 2000}

problems:
  - file: ../scenes/t-trap.yaml

# The paper post-processes MGB-RRT alone. The last two rows, which it lacks, make the comparison even.
planners:
  - {type: rrt-connect, name: bi-rrt, step: 5}
  - {type: mgb-rrt, step: 5, shortcut: true, smooth: true}
  - {type: bi-rrt-star, step: 5}
  - {type: rrt-connect, name: bi-rrt-processed, step: 5, shortcut: true, smooth: true}
  - {type: goal-rrt, step: 5, shortcut: true, smooth: true}

report:
  per_trial: [path_length]

published:
  source: Han, Nie, Chen and Chen, 2018
  scene: reconstructed
  tables:
    - table: Table 1
      title: Planning in two dimensions
      estimator: mean-solved
      columns:
        - {label: Path cost, metric: path_length}
        - {label: StDev, metric: path_length, estimator: sd-solved}
        - {label: Time (s), metric: seconds}
        - {label: Random extensions, metric: random_extensions}
        - {label: Goal extensions, metric: goal_extensions}
        - {label: Collisions, metric: collisions}
      rows:
        - {label: Bi-RRT, planner: bi-rrt, values: [217.4936, 16.3317, 0.02688, 341, 165, 324]}
        - {label: MGB-RRT, planner: mgb-rrt, values: [160.1395, 2.9873, 0.05807, 177, 288, 161]}
        - {label: Bi-RRT*, planner: bi-rrt-star, values: [156.4534, 0.6526, 23.0, 2000, 1406, 2219]}
        - {label: "Bi-RRT, processed", planner: bi-rrt-processed}
        - {label: Without the memory, planner: goal-rrt}

claims:
  - &cost
    says: MGB-RRT's paths are shorter than Bi-RRT's
    table: Table 1
    metric: path_length
    estimator: mean-solved
    planner: mgb-rrt
    baseline: bi-rrt
    ratio: 160.1395/217.4936
  - {<<: *cost, says: "MGB-RRT's paths are nearly as short as Bi-RRT*'s", baseline: bi-rrt-star, ratio: 160.1395/156.4534, within: 1.05}
  - {<<: *cost, says: "MGB-RRT's costs vary less than Bi-RRT's", estimator: sd-solved, ratio: 2.9873/16.3317}
  - {<<: *cost, says: MGB-RRT collides less than Bi-RRT, metric: collisions, ratio: 161/324}
  - {<<: *cost, says: MGB-RRT is far faster than Bi-RRT*, metric: seconds, baseline: bi-rrt-star, ratio: 0.05807/23.0}
  - &even
    says: MGB-RRT's paths are shorter than Bi-RRT's when both are post-processed
    table: Table 1
    metric: path_length
    estimator: mean-solved
    planner: mgb-rrt
    baseline: bi-rrt-processed
    direction: lower
    notes: Our own check; the paper does not make it.
  - {<<: *even, says: "The memory pays on the T: it saves collision checks", metric: checks, estimator: mean-all, baseline: goal-rrt}
  - {<<: *even, says: "The memory pays on the T: it saves iterations", metric: iterations, estimator: mean-all, baseline: goal-rrt}
