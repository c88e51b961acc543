# The thesis gives no radius or thresholds. These were chosen on another scene and seed: see docs/studies/vehicles.md.
name: motion-db-tables
description: "Lee's thesis, tables 5.1 and 5.2: the shuttle with and without a motion database"
trials: 100
seed: 1
time_parts: true
budget: {seconds: 300, iterations: 200000}

problems:
  - {file: ../scenes/shuttle.yaml}

planners:
  - {type: kino-rrt, name: n-rrt, controls: 30}
  - {type: motion-db-rrt, name: ours-1, motions: 40000, controls: 30, radius: 0.6, error_threshold: 0.1}
  - {type: motion-db-rrt, name: ours-2, motions: 120000, controls: 30, radius: 0.6, error_threshold: 0.1}

published:
  source: Lee, PhD thesis, KAIST, 2014
  scene: reconstructed
  notes: The thesis's seconds come from OMPL, PQP and ODE on a 3.6 GHz i7; compare counts, shares and ratios.
  tables:
    - table: Table 5.1
      title: n-control RRT against the motion database
      estimator: mean-solved
      columns: &planners
        - {label: n-RRT, planner: n-rrt}
        - {label: ours 1, planner: ours-1}
        - {label: ours 2, planner: ours-2}
      rows:
        - {label: Iterations, metric: iterations, values: [7693.88, 13943.44, 10484.78]}
        - {label: Nodes, metric: nodes, values: [311.10, 437.08, 281.48]}
        - &total {label: Total time (s), metric: seconds, values: [125.11, 140.96, 88.22]}
        - &simulation {label: Simulation time (s), metric: simulation_seconds, values: [94.61, 50.53, 25.51]}
        - &share {label: Share of simulation, metric: simulation_seconds / seconds, values: [75.62%, 35.85%, 28.92%]}
    - table: Table 5.2
      title: Where the time goes
      estimator: mean-solved
      columns: *planners
      rows:
        - *total
        - *simulation
        - *share
        - {label: Retrieval time (s), metric: retrieval_seconds, values: [0, 10.92, 8.99]}
        - {label: Share of retrieval, metric: retrieval_seconds / seconds, values: [0.00%, 7.74%, 10.19%]}
        - {label: Validation time (s), metric: validation_seconds, values: [0, 8.17, 11.91]}
        - {label: Share of validation, metric: validation_seconds / seconds, values: [0.00%, 5.80%, 13.50%]}
        - label: The rest (s)
          metric: seconds - simulation_seconds - retrieval_seconds - validation_seconds
          values: [30.50, 71.34, 41.81]
        - label: Share of the rest
          metric: (seconds - simulation_seconds - retrieval_seconds - validation_seconds) / seconds
          values: [24.38%, 50.61%, 47.39%]

claims:
  - says: With 120,000 motions the planner is 1.42 times faster than n-RRT
    table: Table 5.1
    metric: seconds
    estimator: mean-solved
    planner: ours-2
    baseline: n-rrt
    ratio: 88.22/125.11
  - says: With 40,000 motions it is a little slower than n-RRT
    table: Table 5.1
    metric: seconds
    estimator: mean-solved
    planner: ours-1
    baseline: n-rrt
    ratio: 140.96/125.11
  - says: With 120,000 motions it spends about a quarter of n-RRT's time in the simulator
    table: Table 5.1
    metric: simulation_seconds
    estimator: mean-solved
    planner: ours-2
    baseline: n-rrt
    ratio: 25.51/94.61
  - says: It needs more iterations than n-RRT
    table: Table 5.1
    metric: iterations
    estimator: mean-solved
    planner: ours-2
    baseline: n-rrt
    ratio: 10484.78/7693.88
  - says: A richer database leaves a smaller share of the time to simulation
    table: Table 5.2
    metric: simulation_seconds / seconds
    estimator: mean-solved
    planner: ours-2
    baseline: ours-1
    direction: lower
  - says: n-RRT spends most of its time in the simulator
    table: Table 5.2
    metric: simulation_seconds / seconds
    estimator: mean-solved
    planner: n-rrt
    at_least: 0.5
