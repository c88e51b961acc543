name: prot-table-3
description: "Lee and Yoon, table III: a robot on a cable of 100 links visits four goals"
trials: 100
seed: 1
# In place of the paper's 800 seconds: the iterations within which TS-RRT solved 35% of other seeds.
budget: {seconds: 60, iterations: 8500, memory_mb: 256}

problems:
  - file: ../scenes/cabled-robot.yaml

# Nothing straightens a cable, so there is no pull in the null space.
planners:
  - {type: rrt, steer: crop, step: 0.05}
  - {type: ts-rrt, tip_step: 0.02, null_gain: 0}
  - {type: prot, tip_step: 0.02, null_gain: 0, bias: 0.8, range: 0.4}

published:
  source: Lee and Yoon, ICRA 2014
  scene: reconstructed
  notes: A trial stops at 8,500 iterations over its four goals. The paper's means can only be over solved trials.
  tables:
    - table: Table III
      title: The cabled mobile robot
      estimator: mean-solved
      columns: [{label: RRT, planner: rrt}, {label: TS-RRT, planner: ts-rrt}, {label: PROT, planner: prot}]
      rows:
        - {label: iterations, metric: iterations, values: ["-", 6563.9, 2752.8]}
        - {label: nodes, metric: nodes, values: ["-", 1300.5, 527.3]}
        - {label: time (s), metric: seconds, values: ["-", 250.46, 69.24]}
        - {label: success ratio, metric: success, values: ["-", 35%, 80%]}

claims:
  - {says: PROT succeeds 2.3 times as often as TS-RRT, table: Table III, metric: success, planner: prot, baseline: ts-rrt, ratio: 80/35,
     notes: Which planner is ahead depends on how the detour domain is read.}
  - &mean
    says: PROT needs fewer iterations than TS-RRT
    table: Table III
    metric: iterations
    estimator: mean-solved
    planner: prot
    baseline: ts-rrt
    ratio: 2752.8/6563.9
  - {<<: *mean, says: PROT makes fewer nodes than TS-RRT, metric: nodes, ratio: 527.3/1300.5}
  - {<<: *mean, says: PROT is 3.61 times faster than TS-RRT, metric: seconds, ratio: 69.24/250.46}
