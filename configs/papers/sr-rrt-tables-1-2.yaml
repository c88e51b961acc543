name: sr-rrt-tables-1-2
description: "Lee's thesis, tables 3.1 and 3.2: SR-RRT, its parts and three baselines on ten rigid-body scenes"
trials: 100
seed: 1
# The thesis sets no cap. Each scene's is about ten times the most iterations that it reports there.
budget: {seconds: 600}

problems:
  - {file: ../scenes/s-tunnel.yaml, sweep: {robot.scale: [0.85, 1.0, 1.15, 1.3]}, budget: {iterations: 2300000}}
  - {file: ../scenes/bug-trap.yaml, budget: {iterations: 520000}}
  - {file: ../scenes/flange.yaml, budget: {iterations: 320000}}
  - {file: ../scenes/wiper.yaml, sweep: {robot.scale: [0.9, 1.0]}, budget: {iterations: 6800000}}
  - {file: ../scenes/pipe.yaml, budget: {iterations: 3800000}}
  - {file: ../scenes/living-room.yaml, budget: {iterations: 1500000}}

planners:
  - {type: rrt, extend: contact}
  - {type: dd-rrt, extend: contact}
  - rrrt
  - sr-rrt
  - {type: sr-rrt, name: bridge-only, non_colliding_test: false, pca: false}
  - {type: sr-rrt, name: both-tests, pca: false}

published:
  source: J. Lee, PhD thesis, KAIST 2014
  scene: reconstructed
  tables:
    - table: Table 3.1
      title: Planning time (s)
      notes: The thesis's seconds come from another machine and other code. Compare ratios.
      metric: seconds
      estimator: mean-all
      columns:
        - {label: RRT, planner: rrt}
        - {label: DD-RRT, planner: dd-rrt}
        - {label: RRRT, planner: rrrt}
        - {label: SR-RRT, planner: sr-rrt}
      rows:
        - {label: S-tunnel 0.85, problem: "s-tunnel[robot.scale=0.85]", values: [53.68, 58.78, 98.83, 28.14]}
        - {label: S-tunnel 1.0, problem: "s-tunnel[robot.scale=1.0]", values: [96.21, 129.92, 141.22, 65.57]}
        - {label: S-tunnel 1.15, problem: "s-tunnel[robot.scale=1.15]", values: [406, 405.93, 129.5, 52.08]}
        - {label: S-tunnel 1.3, problem: "s-tunnel[robot.scale=1.3]", values: [646, 849.92, 134.72, 78.9]}
        - {label: Bug trap, problem: bug-trap, values: [145, 35.45, 39.72, 22.17]}
        - {label: Flange, problem: flange, values: [589.24, 875.25, 33.12, 27.99]}
        - {label: Wiper 0.9, problem: "wiper[robot.scale=0.9]", values: [107.57, 63.99, 107.75, 48.05]}
        - {label: Wiper 1.0, problem: "wiper[robot.scale=1.0]", values: [283.56, 143.27, 141.5, 82.91]}
        - {label: Pipe, problem: pipe, values: [639.99, 1001.97, 225.79, 166.08]}
        - {label: Living room, problem: living-room, values: [776.54, 242.94, 140.94, 77.2]}
    - table: Table 3.2, left
      title: Iterations
      metric: iterations
      estimator: mean-all
      columns: [{label: RRT, planner: rrt}, {label: RRRT, planner: rrrt}, {label: SR-RRT, planner: sr-rrt}]
      rows:
        - {label: S-tunnel 0.85, problem: "s-tunnel[robot.scale=0.85]", values: [17772, 5034, 8418]}
        - {label: S-tunnel 1.0, problem: "s-tunnel[robot.scale=1.0]", values: [40692, 6259, 21545]}
        - {label: S-tunnel 1.15, problem: "s-tunnel[robot.scale=1.15]", values: [112507, 10914, 24994]}
        - {label: S-tunnel 1.3, problem: "s-tunnel[robot.scale=1.3]", values: [233123, 21425, 56320]}
        - {label: Bug trap, problem: bug-trap, values: [51748, 4512, 8715]}
        - {label: Flange, problem: flange, values: [31571, 715, 1074]}
        - {label: Wiper 0.9, problem: "wiper[robot.scale=0.9]", values: [281571, 65124, 110843]}
        - {label: Wiper 1.0, problem: "wiper[robot.scale=1.0]", values: [683262, 12047, 312008]}
        - {label: Pipe, problem: pipe, values: [378588, 8142, 144896]}
        - {label: Living room, problem: living-room, values: [152451, 12741, 55920]}
    - table: Table 3.2, right
      title: Planning time (s) as each part of SR-RRT is added
      metric: seconds
      estimator: mean-all
      columns:
        - {label: BL-test, planner: bridge-only}
        - {label: + NC-test, planner: both-tests}
        - {label: + PCA, planner: sr-rrt}
      rows:
        - {label: S-tunnel 0.85, problem: "s-tunnel[robot.scale=0.85]", values: [35.45, 28.83, 28.14]}
        - {label: S-tunnel 1.0, problem: "s-tunnel[robot.scale=1.0]", values: [78.56, 70.01, 65.57]}
        - {label: S-tunnel 1.15, problem: "s-tunnel[robot.scale=1.15]", values: [53.66, 53.26, 52.08]}
        - {label: S-tunnel 1.3, problem: "s-tunnel[robot.scale=1.3]", values: [81.08, 80.89, 78.9]}
        - {label: Bug trap, problem: bug-trap, values: [30.47, 26.4, 22.17]}
        - {label: Flange, problem: flange, values: [32.32, 30.06, 27.99]}
        - {label: Wiper 0.9, problem: "wiper[robot.scale=0.9]", values: [50.87, 53.51, 48.05]}
        - {label: Wiper 1.0, problem: "wiper[robot.scale=1.0]", values: [90.64, 86.15, 82.91]}
        - {label: Pipe, problem: pipe, values: [176.42, 170.6, 166.08]}
        - {label: Living room, problem: living-room, values: [94.15, 84.17, 77.2]}

claims:
  - &rrt
    says: SR-RRT is faster than RRT
    table: Table 3.1
    metric: seconds
    estimator: mean-all
    planner: sr-rrt
    baseline: rrt
    problem: s-tunnel[robot.scale=0.85]
    ratio: 28.14/53.68
  - {<<: *rrt, problem: "s-tunnel[robot.scale=1.0]", ratio: 65.57/96.21}
  - {<<: *rrt, problem: "s-tunnel[robot.scale=1.15]", ratio: 52.08/406}
  - {<<: *rrt, problem: "s-tunnel[robot.scale=1.3]", ratio: 78.9/646}
  - {<<: *rrt, problem: bug-trap, ratio: 22.17/145}
  - {<<: *rrt, problem: flange, ratio: 27.99/589.24}
  - {<<: *rrt, problem: "wiper[robot.scale=0.9]", ratio: 48.05/107.57}
  - {<<: *rrt, problem: "wiper[robot.scale=1.0]", ratio: 82.91/283.56}
  - {<<: *rrt, problem: pipe, ratio: 166.08/639.99}
  - {<<: *rrt, problem: living-room, ratio: 77.2/776.54}
  - &dd-rrt
    <<: *rrt
    says: SR-RRT is faster than DD-RRT
    baseline: dd-rrt
    ratio: 28.14/58.78
  - {<<: *dd-rrt, problem: "s-tunnel[robot.scale=1.0]", ratio: 65.57/129.92}
  - {<<: *dd-rrt, problem: "s-tunnel[robot.scale=1.15]", ratio: 52.08/405.93}
  - {<<: *dd-rrt, problem: "s-tunnel[robot.scale=1.3]", ratio: 78.9/849.92}
  - {<<: *dd-rrt, problem: bug-trap, ratio: 22.17/35.45}
  - {<<: *dd-rrt, problem: flange, ratio: 27.99/875.25}
  - {<<: *dd-rrt, problem: "wiper[robot.scale=0.9]", ratio: 48.05/63.99}
  - {<<: *dd-rrt, problem: "wiper[robot.scale=1.0]", ratio: 82.91/143.27}
  - {<<: *dd-rrt, problem: pipe, ratio: 166.08/1001.97}
  - {<<: *dd-rrt, problem: living-room, ratio: 77.2/242.94}
  - &rrrt
    <<: *rrt
    says: SR-RRT is faster than RRRT
    baseline: rrrt
    ratio: 28.14/98.83
  - {<<: *rrrt, problem: "s-tunnel[robot.scale=1.0]", ratio: 65.57/141.22}
  - {<<: *rrrt, problem: "s-tunnel[robot.scale=1.15]", ratio: 52.08/129.5}
  - {<<: *rrrt, problem: "s-tunnel[robot.scale=1.3]", ratio: 78.9/134.72}
  - {<<: *rrrt, problem: bug-trap, ratio: 22.17/39.72}
  - {<<: *rrrt, problem: flange, ratio: 27.99/33.12}
  - {<<: *rrrt, problem: "wiper[robot.scale=0.9]", ratio: 48.05/107.75}
  - {<<: *rrrt, problem: "wiper[robot.scale=1.0]", ratio: 82.91/141.5}
  - {<<: *rrrt, problem: pipe, ratio: 166.08/225.79}
  - {<<: *rrrt, problem: living-room, ratio: 77.2/140.94}
  - {<<: *rrt, says: RRRT is slower than RRT where there is no narrow passage, planner: rrrt, ratio: 98.83/53.68}
  - &iterations
    says: SR-RRT needs fewer iterations than RRT
    table: Table 3.2, left
    over: problems
    metric: iterations
    estimator: mean-all
    planner: sr-rrt
    baseline: rrt
    direction: lower
  - {<<: *iterations, says: RRRT needs fewer iterations than SR-RRT, planner: rrrt, baseline: sr-rrt}
  - &part
    <<: *iterations
    says: The bridge line-test makes RRRT faster
    table: Table 3.2, right
    metric: seconds
    planner: bridge-only
    baseline: rrrt
  - {<<: *part, says: The non-colliding line-test makes it faster still, planner: both-tests, baseline: bridge-only}
  - {<<: *part, says: PCA makes it faster still, planner: sr-rrt, baseline: both-tests}
