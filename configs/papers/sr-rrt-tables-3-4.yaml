name: sr-rrt-tables-3-4
description: "Lee's thesis, tables 3.3 and 3.4: where SR-RRT's time goes, and what its line-tests cull"
trials: 100
seed: 1
time_parts: true
# As in sr-rrt-tables-1-2, whose trials these repeat with the clock on each part.
budget: {seconds: 600}

problems:
  - {file: ../scenes/flange.yaml, budget: {iterations: 320000}}
  - {file: ../scenes/s-tunnel.yaml, sweep: {robot.scale: [1.0, 1.3]}, budget: {iterations: 2300000}}
  - {file: ../scenes/bug-trap.yaml, budget: {iterations: 520000}}
  - {file: ../scenes/wiper.yaml, sweep: {robot.scale: [1.0]}, budget: {iterations: 6800000}}
  - {file: ../scenes/pipe.yaml, budget: {iterations: 3800000}}
  - {file: ../scenes/living-room.yaml, budget: {iterations: 1500000}}

planners: [sr-rrt]

published:
  source: J. Lee, PhD thesis, KAIST 2014
  scene: reconstructed
  tables:
    - table: Table 3.3
      title: Shares of SR-RRT's time, and culling ratios
      planner: sr-rrt
      estimator: mean-all
      columns: &scenes
        - {label: Flange, problem: flange}
        - {label: S-tunnel 1.0, problem: "s-tunnel[robot.scale=1.0]"}
        - {label: S-tunnel 1.3, problem: "s-tunnel[robot.scale=1.3]"}
        - {label: Bug trap, problem: bug-trap}
        - {label: Wiper 1.0, problem: "wiper[robot.scale=1.0]"}
        - {label: Pipe, problem: pipe}
        - {label: Living room, problem: living-room}
      rows:
        - label: Retraction
          metric: retraction_seconds / seconds
          values: [76%, 24%, 52%, 51%, 57%, 50%, 31%]
        - label: BL-test
          metric: bridge_seconds / seconds
          values: [6%, 13%, 14%, 28%, 12%, 6%, 14%]
        - label: NC-test
          metric: non_colliding_seconds / seconds
          values: [1%, 3%, 3%, 9%, 2%, 1%, 6%]
        - label: RRT
          metric: (seconds - retraction_seconds - bridge_seconds - non_colliding_seconds) / seconds
          values: [17%, 60%, 31%, 12%, 29%, 43%, 49%]
        - label: Culled by the BL-test
          metric: culled_retractions / (culled_retractions + retractions)
          values: [35%, 98%, 83%, 51%, 72%, 74%, 83%]
        - label: Culled by the NC-test
          metric: culled_samples / non_colliding_tests
          values: [87%, 86%, 84%, 78%, 97%, 90%, 89%]
    - table: Table 3.4
      title: The time in PCA
      planner: sr-rrt
      estimator: mean-all
      columns: *scenes
      rows:
        - label: Of the whole
          metric: pca_seconds / seconds
          values: [1.78%, 6.59%, 7.29%, 14.17%, 6.27%, 2.85%, 7.66%]
        - label: Of the BL-test
          metric: pca_seconds / bridge_seconds
          values: [29.6%, 50.7%, 52.1%, 50.6%, 52.2%, 47.6%, 54.8%]

# Each bound is the worst value in the thesis's row.
claims:
  - &cheap
    says: The two line-tests take at most 37% of the time
    table: Table 3.3
    metric: (bridge_seconds + non_colliding_seconds) / seconds
    estimator: mean-all
    at_most: 0.37
    problem: flange
  - {<<: *cheap, problem: "s-tunnel[robot.scale=1.0]"}
  - {<<: *cheap, problem: "s-tunnel[robot.scale=1.3]"}
  - {<<: *cheap, problem: bug-trap}
  - {<<: *cheap, problem: "wiper[robot.scale=1.0]"}
  - {<<: *cheap, problem: pipe}
  - {<<: *cheap, problem: living-room}
  - &bridge
    says: The bridge line-test culls at least 35% of retractions
    table: Table 3.3
    metric: culled_retractions / (culled_retractions + retractions)
    estimator: mean-all
    at_least: 0.35
    problem: flange
  - {<<: *bridge, problem: "s-tunnel[robot.scale=1.0]"}
  - {<<: *bridge, problem: "s-tunnel[robot.scale=1.3]"}
  - {<<: *bridge, problem: bug-trap}
  - {<<: *bridge, problem: "wiper[robot.scale=1.0]"}
  - {<<: *bridge, problem: pipe}
  - {<<: *bridge, problem: living-room}
  - &open
    says: The non-colliding line-test culls at least 78% of the samples that it tests
    table: Table 3.3
    metric: culled_samples / non_colliding_tests
    estimator: mean-all
    at_least: 0.78
    problem: flange
  - {<<: *open, problem: "s-tunnel[robot.scale=1.0]"}
  - {<<: *open, problem: "s-tunnel[robot.scale=1.3]"}
  - {<<: *open, problem: bug-trap}
  - {<<: *open, problem: "wiper[robot.scale=1.0]"}
  - {<<: *open, problem: pipe}
  - {<<: *open, problem: living-room}
  - &pca
    says: PCA takes at most 14% of the time
    table: Table 3.4
    metric: pca_seconds / seconds
    estimator: mean-all
    at_most: 0.1417
    problem: flange
  - {<<: *pca, problem: "s-tunnel[robot.scale=1.0]"}
  - {<<: *pca, problem: "s-tunnel[robot.scale=1.3]"}
  - {<<: *pca, problem: bug-trap}
  - {<<: *pca, problem: "wiper[robot.scale=1.0]"}
  - {<<: *pca, problem: pipe}
  - {<<: *pca, problem: living-room}
