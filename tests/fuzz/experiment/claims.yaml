problems:
  - {name: hard, type: planar-arm, clutter: {seed: 3, count: 2}, sweep: {links: [8, 9]}}
planners: [rrt, prot]
published:
  source: A made-up table
  scene: reconstructed
  tables:
    - table: I
      estimator: mean-solved
      columns: [rrt, {label: PROT, planner: prot}]
      rows:
        - {label: time, problem: "hard[links=8]", metric: seconds, values: [">300", 7.5]}
claims:
  - {says: fewer, problem: "hard[links=8]", metric: iterations, estimator: median, planner: prot, baseline: rrt, ratio: 1/2}
