name: sr-rrt-public
description: "Lee's thesis, tables 3.1 and 3.2, on the public S-tunnel, bug trap and flange"
needs_data: a folder that holds clones of github.com/parasollab/open-ppl-env and github.com/ompl/omplapp
trials: 100
seed: 1
# The thesis sets no cap. Each scene's is about ten times the most iterations that it reports there.
budget: {seconds: 600}

problems:
  - {file: ../scenes/public-s-tunnel.yaml, sweep: {robot.scale: [0.85, 1.0, 1.15, 1.3]}, budget: {iterations: 2300000}}
  - {file: ../scenes/public-bug-trap.yaml, budget: {iterations: 520000}}
  - {file: ../scenes/public-flange.yaml, budget: {iterations: 320000}}

planners:
  - {type: rrt, extend: contact}
  - {type: dd-rrt, extend: contact}
  - rrrt
  - sr-rrt

published:
  source: J. Lee, PhD thesis, KAIST 2014
  scene: reconstructed
  notes: The meshes appear to be the thesis's own. It gives no poses, bounds or metric, nor the size of the cube.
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
        - {label: S-tunnel 0.85, problem: "public-s-tunnel[robot.scale=0.85]", values: [53.68, 58.78, 98.83, 28.14]}
        - {label: S-tunnel 1.0, problem: "public-s-tunnel[robot.scale=1.0]", values: [96.21, 129.92, 141.22, 65.57]}
        - {label: S-tunnel 1.15, problem: "public-s-tunnel[robot.scale=1.15]", values: [406, 405.93, 129.5, 52.08]}
        - {label: S-tunnel 1.3, problem: "public-s-tunnel[robot.scale=1.3]", values: [646, 849.92, 134.72, 78.9]}
        - {label: Bug trap, problem: public-bug-trap, values: [145, 35.45, 39.72, 22.17]}
        - {label: Flange, problem: public-flange, values: [589.24, 875.25, 33.12, 27.99]}
    - table: Table 3.2, left
      title: Iterations
      metric: iterations
      estimator: mean-all
      columns: [{label: RRT, planner: rrt}, {label: RRRT, planner: rrrt}, {label: SR-RRT, planner: sr-rrt}]
      rows:
        - {label: S-tunnel 0.85, problem: "public-s-tunnel[robot.scale=0.85]", values: [17772, 5034, 8418]}
        - {label: S-tunnel 1.0, problem: "public-s-tunnel[robot.scale=1.0]", values: [40692, 6259, 21545]}
        - {label: S-tunnel 1.15, problem: "public-s-tunnel[robot.scale=1.15]", values: [112507, 10914, 24994]}
        - {label: S-tunnel 1.3, problem: "public-s-tunnel[robot.scale=1.3]", values: [233123, 21425, 56320]}
        - {label: Bug trap, problem: public-bug-trap, values: [51748, 4512, 8715]}
        - {label: Flange, problem: public-flange, values: [31571, 715, 1074]}

claims:
  - &rrt
    says: SR-RRT is faster than RRT
    table: Table 3.1
    metric: seconds
    estimator: mean-all
    planner: sr-rrt
    baseline: rrt
    problem: public-s-tunnel[robot.scale=0.85]
    ratio: 28.14/53.68
  - {<<: *rrt, problem: "public-s-tunnel[robot.scale=1.0]", ratio: 65.57/96.21}
  - {<<: *rrt, problem: "public-s-tunnel[robot.scale=1.15]", ratio: 52.08/406}
  - {<<: *rrt, problem: "public-s-tunnel[robot.scale=1.3]", ratio: 78.9/646}
  - {<<: *rrt, problem: public-bug-trap, ratio: 22.17/145}
  - {<<: *rrt, problem: public-flange, ratio: 27.99/589.24}
  - &dd-rrt
    <<: *rrt
    says: SR-RRT is faster than DD-RRT
    baseline: dd-rrt
    ratio: 28.14/58.78
  - {<<: *dd-rrt, problem: "public-s-tunnel[robot.scale=1.0]", ratio: 65.57/129.92}
  - {<<: *dd-rrt, problem: "public-s-tunnel[robot.scale=1.15]", ratio: 52.08/405.93}
  - {<<: *dd-rrt, problem: "public-s-tunnel[robot.scale=1.3]", ratio: 78.9/849.92}
  - {<<: *dd-rrt, problem: public-bug-trap, ratio: 22.17/35.45}
  - {<<: *dd-rrt, problem: public-flange, ratio: 27.99/875.25}
  - &rrrt
    <<: *rrt
    says: SR-RRT is faster than RRRT
    baseline: rrrt
    ratio: 28.14/98.83
  - {<<: *rrrt, problem: "public-s-tunnel[robot.scale=1.0]", ratio: 65.57/141.22}
  - {<<: *rrrt, problem: "public-s-tunnel[robot.scale=1.15]", ratio: 52.08/129.5}
  - {<<: *rrrt, problem: "public-s-tunnel[robot.scale=1.3]", ratio: 78.9/134.72}
  - {<<: *rrrt, problem: public-bug-trap, ratio: 22.17/39.72}
  - {<<: *rrrt, problem: public-flange, ratio: 27.99/33.12}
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
