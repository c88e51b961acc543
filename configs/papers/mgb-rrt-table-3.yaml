# The paper's figures 9 to 11 come from replay:
#   rrtbench replay results/mgb-rrt-table-3 --problem obstacle-4 --planner mgb-rrt --planner bi-rrt --planner bi-rrt-star
name: mgb-rrt-table-3
description: "Han et al., table 3: Bi-RRT*, MGB-RRT and Bi-RRT move Baxter's arm past five obstacles"
trials: 100
seed: 1
# The paper stops Bi-RRT* at 12,000 random extensions.
budget: {seconds: 60, iterations: 12000}

problems:
  - {file: ../scenes/baxter-1.yaml, name: obstacle-1}
  - {file: ../scenes/baxter-2.yaml, name: obstacle-2}
  - {file: ../scenes/baxter-3.yaml, name: obstacle-3}
  - {file: ../scenes/baxter-4.yaml, name: obstacle-4}
  - {file: ../scenes/baxter-5.yaml, name: obstacle-5}

# The step is not given. At 0.1, Bi-RRT needs about its published extensions on the three original scenes.
# The paper post-processes MGB-RRT alone; the last planner, which it lacks, evens that out.
planners:
  - {type: bi-rrt-star, step: 0.1}
  - {type: mgb-rrt, step: 0.1, shortcut: true, smooth: true}
  - {type: rrt-connect, name: bi-rrt, step: 0.1}
  - {type: rrt-connect, name: bi-rrt-processed, step: 0.1, shortcut: true, smooth: true}

report:
  per_trial: [path_length]

published:
  source: Han, Nie, Chen and Chen, 2018
  scene: original
  tables:
    - table: Table 3, obstacles 1 to 3
      estimator: mean-solved
      columns: &columns
        - {label: Path cost, metric: path_length}
        - {label: StDev, metric: path_length, estimator: sd-solved}
        - {label: Time (s), metric: seconds}
        - {label: Random extensions, metric: random_extensions}
        - {label: Goal extensions, metric: goal_extensions}
        - {label: Collisions, metric: collisions}
        - {label: Solved, metric: success}
      rows:
        - {label: "1: Bi-RRT*", problem: obstacle-1, planner: bi-rrt-star, values: [3.6866, 0.6997, 125, 12000, 10678, 3186, "-"]}
        - {label: "1: MGB-RRT", problem: obstacle-1, planner: mgb-rrt, values: [3.3431, 0.7085, 0.5819, 786, 1215, 395, "-"]}
        - {label: "1: Bi-RRT", problem: obstacle-1, planner: bi-rrt, values: [6.8795, 2.0414, 0.2285, 521, 383, 486, "-"]}
        - {label: "1: Bi-RRT, processed", problem: obstacle-1, planner: bi-rrt-processed}
        - {label: "2: Bi-RRT*", problem: obstacle-2, planner: bi-rrt-star, values: [5.402, 0.8038, 110, 12000, 10059, 5178, "-"]}
        - {label: "2: MGB-RRT", problem: obstacle-2, planner: mgb-rrt, values: [4.5857, 0.7109, 1.7677, 2109, 3997, 1160, "-"]}
        - {label: "2: Bi-RRT", problem: obstacle-2, planner: bi-rrt, values: [10.721, 1.9133, 0.4906, 1523, 1034, 1467, "-"]}
        - {label: "2: Bi-RRT, processed", problem: obstacle-2, planner: bi-rrt-processed}
        - {label: "3: Bi-RRT*", problem: obstacle-3, planner: bi-rrt-star, values: [4.9906, 0.8347, 120, 12000, 10485, 3925, "-"]}
        - {label: "3: MGB-RRT", problem: obstacle-3, planner: mgb-rrt, values: [4.1487, 0.6627, 1.0453, 1307, 2388, 698, "-"]}
        - {label: "3: Bi-RRT", problem: obstacle-3, planner: bi-rrt, values: [9.5445, 1.9171, 0.3759, 1035, 717, 987, "-"]}
        - {label: "3: Bi-RRT, processed", problem: obstacle-3, planner: bi-rrt-processed}
    - table: Table 3, obstacles 4 and 5
      scene: reconstructed
      estimator: mean-solved
      columns: *columns
      rows:
        - {label: "4: Bi-RRT*", problem: obstacle-4, planner: bi-rrt-star, values: [6.2865, 0.8883, 100, 12000, 9462, 6815, "-"]}
        - {label: "4: MGB-RRT", problem: obstacle-4, planner: mgb-rrt, values: [4.8743, 0.8283, 2.4024, 2466, 5541, 1478, "-"]}
        - {label: "4: Bi-RRT", problem: obstacle-4, planner: bi-rrt, values: [10.0835, 2.0253, 0.5542, 1687, 1108, 1624, "-"]}
        - {label: "4: Bi-RRT, processed", problem: obstacle-4, planner: bi-rrt-processed}
        - {label: "5: Bi-RRT*", problem: obstacle-5, planner: bi-rrt-star, values: [5.0794, 0.8611, 150, 12000, 10026, 4536, "-"]}
        - {label: "5: MGB-RRT", problem: obstacle-5, planner: mgb-rrt, values: [4.3457, 0.7019, 2.2981, 1546, 3297, 848, "-"]}
        - {label: "5: Bi-RRT", problem: obstacle-5, planner: bi-rrt, values: [8.6764, 1.8538, 0.4673, 771, 547, 719, "-"]}
        - {label: "5: Bi-RRT, processed", problem: obstacle-5, planner: bi-rrt-processed}

claims:
  - {<<: &cost1 {table: "Table 3, obstacles 1 to 3", problem: obstacle-1, planner: mgb-rrt, metric: path_length, estimator: mean-solved},
     says: "Obstacle 1: MGB-RRT's paths are shorter than Bi-RRT's", baseline: bi-rrt, ratio: 3.3431/6.8795}
  - {<<: *cost1, says: "Obstacle 1: MGB-RRT's paths are shorter than Bi-RRT*'s", baseline: bi-rrt-star, ratio: 3.3431/3.6866}
  - {<<: *cost1, says: "Obstacle 1: MGB-RRT's paths are shorter when both are post-processed", baseline: bi-rrt-processed, direction: lower,
     notes: &ours Our own check; the paper does not make it.}
  - {<<: *cost1, says: "Obstacle 1: MGB-RRT is far faster than Bi-RRT*", metric: seconds, baseline: bi-rrt-star, ratio: 0.5819/125}
  - {<<: &cost2 {table: "Table 3, obstacles 1 to 3", problem: obstacle-2, planner: mgb-rrt, metric: path_length, estimator: mean-solved},
     says: "Obstacle 2: MGB-RRT's paths are shorter than Bi-RRT's", baseline: bi-rrt, ratio: 4.5857/10.721}
  - {<<: *cost2, says: "Obstacle 2: MGB-RRT's paths are shorter than Bi-RRT*'s", baseline: bi-rrt-star, ratio: 4.5857/5.402}
  - {<<: *cost2, says: "Obstacle 2: MGB-RRT's paths are shorter when both are post-processed", baseline: bi-rrt-processed, direction: lower,
     notes: *ours}
  - {<<: *cost2, says: "Obstacle 2: MGB-RRT is far faster than Bi-RRT*", metric: seconds, baseline: bi-rrt-star, ratio: 1.7677/110}
  - {<<: &cost3 {table: "Table 3, obstacles 1 to 3", problem: obstacle-3, planner: mgb-rrt, metric: path_length, estimator: mean-solved},
     says: "Obstacle 3: MGB-RRT's paths are shorter than Bi-RRT's", baseline: bi-rrt, ratio: 4.1487/9.5445}
  - {<<: *cost3, says: "Obstacle 3: MGB-RRT's paths are shorter than Bi-RRT*'s", baseline: bi-rrt-star, ratio: 4.1487/4.9906}
  - {<<: *cost3, says: "Obstacle 3: MGB-RRT's paths are shorter when both are post-processed", baseline: bi-rrt-processed, direction: lower,
     notes: *ours}
  - {<<: *cost3, says: "Obstacle 3: MGB-RRT is far faster than Bi-RRT*", metric: seconds, baseline: bi-rrt-star, ratio: 1.0453/120}
  - {<<: &cost4 {table: "Table 3, obstacles 4 and 5", problem: obstacle-4, planner: mgb-rrt, metric: path_length, estimator: mean-solved},
     says: "Obstacle 4: MGB-RRT's paths are shorter than Bi-RRT's", baseline: bi-rrt, ratio: 4.8743/10.0835}
  - {<<: *cost4, says: "Obstacle 4: MGB-RRT's paths are shorter than Bi-RRT*'s", baseline: bi-rrt-star, ratio: 4.8743/6.2865}
  - {<<: *cost4, says: "Obstacle 4: MGB-RRT's paths are shorter when both are post-processed", baseline: bi-rrt-processed, direction: lower,
     notes: *ours}
  - {<<: *cost4, says: "Obstacle 4: MGB-RRT is far faster than Bi-RRT*", metric: seconds, baseline: bi-rrt-star, ratio: 2.4024/100}
  - {<<: &cost5 {table: "Table 3, obstacles 4 and 5", problem: obstacle-5, planner: mgb-rrt, metric: path_length, estimator: mean-solved},
     says: "Obstacle 5: MGB-RRT's paths are shorter than Bi-RRT's", baseline: bi-rrt, ratio: 4.3457/8.6764}
  - {<<: *cost5, says: "Obstacle 5: MGB-RRT's paths are shorter than Bi-RRT*'s", baseline: bi-rrt-star, ratio: 4.3457/5.0794}
  - {<<: *cost5, says: "Obstacle 5: MGB-RRT's paths are shorter when both are post-processed", baseline: bi-rrt-processed, direction: lower,
     notes: *ours}
  - {<<: *cost5, says: "Obstacle 5: MGB-RRT is far faster than Bi-RRT*", metric: seconds, baseline: bi-rrt-star, ratio: 2.2981/150}
