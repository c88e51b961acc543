name: prot-tables-1-2
description: "Lee and Yoon, tables I and II: RRT, TS-RRT and PROT on an easy and a difficult scene"
trials: 100
seed: 1
budget: {seconds: 60, nodes: 15000, iterations: 40000, memory_mb: 256}

problems:
  - {file: ../scenes/prot-easy.yaml, sweep: {links: [8, 20]}}
  - {file: ../scenes/prot-difficult.yaml, sweep: {links: [8, 20]}}

# The paper gives no steps. TS-RRT needs about its published nodes at this tip step, and RRT is that of the
# TS-RRT paper.
planners:
  - {type: rrt, steer: crop, step: 0.05}
  - {type: ts-rrt, tip_step: 0.01}
  - {type: prot, tip_step: 0.01, bias: 0.8, range: 0.4}

published:
  source: Lee and Yoon, ICRA 2014
  scene: reconstructed
  notes: A trial stops at 15,000 nodes or 40,000 iterations.
  tables:
    - table: Table I
      title: The easy benchmark
      estimator: mean-all
      columns: &planners [{label: RRT, planner: rrt}, {label: TS-RRT, planner: ts-rrt}, {label: PROT, planner: prot}]
      rows:
        - {label: "8 dof, iterations", problem: "easy[links=8]", metric: iterations, values: ["-", 571.3, 603.5]}
        - {label: "8 dof, nodes", problem: "easy[links=8]", metric: nodes, values: [">53698", 491.6, 507.6]}
        - {label: "8 dof, time (s)", problem: "easy[links=8]", metric: seconds, values: [">60", 0.723, 0.818]}
        - {label: "20 dof, iterations", problem: "easy[links=20]", metric: iterations, values: ["-", 708.7, 666.8]}
        - {label: "20 dof, nodes", problem: "easy[links=20]", metric: nodes, values: [">638295", 510.9, 540.1]}
        - {label: "20 dof, time (s)", problem: "easy[links=20]", metric: seconds, values: [">600", 2.519, 2.436]}
    - table: Table II
      title: The difficult benchmark
      estimator: mean-all
      columns: *planners
      rows:
        - {label: "8 dof, iterations", problem: "difficult[links=8]", metric: iterations, values: ["-", 1342.2, 529.9]}
        - {label: "8 dof, nodes", problem: "difficult[links=8]", metric: nodes, values: [">789120", 661.9, 401.7]}
        - {label: "8 dof, time (s)", problem: "difficult[links=8]", metric: seconds, values: [">300", 13.43, 7.19]}
        - {label: "20 dof, iterations", problem: "difficult[links=20]", metric: iterations, values: ["-", 1832.0, 723.9]}
        - {label: "20 dof, nodes", problem: "difficult[links=20]", metric: nodes, values: ["-", 690.4, 417.6]}
        - {label: "20 dof, time (s)", problem: "difficult[links=20]", metric: seconds, values: ["-", 66.94, 18.89]}

claims:
  - &easy
    says: On the easy scene PROT needs about as many iterations as TS-RRT, at 8 dof
    table: Table I
    problem: easy[links=8]
    metric: iterations
    estimator: mean-all
    planner: prot
    baseline: ts-rrt
    ratio: 603.5/571.3
    within: 1.25
  - {<<: *easy, says: "On the easy scene PROT needs about as many iterations as TS-RRT, at 20 dof", problem: "easy[links=20]", ratio: 666.8/708.7}
  - {<<: *easy, says: "On the easy scene PROT costs 12% more time, at 8 dof", metric: seconds, ratio: 0.818/0.723}
  - &hard
    says: On the difficult scene PROT needs fewer iterations than TS-RRT, at 8 dof
    table: Table II
    problem: difficult[links=8]
    metric: iterations
    estimator: mean-all
    planner: prot
    baseline: ts-rrt
    ratio: 529.9/1342.2
  - {<<: *hard, says: "On the difficult scene PROT needs fewer iterations, at 20 dof", problem: "difficult[links=20]", ratio: 723.9/1832.0}
  - {<<: *hard, says: "PROT makes fewer nodes than TS-RRT, at 8 dof", metric: nodes, ratio: 401.7/661.9}
  - {<<: *hard, says: "PROT makes fewer nodes than TS-RRT, at 20 dof", problem: "difficult[links=20]", metric: nodes, ratio: 417.6/690.4}
  - {<<: *hard, says: "PROT is 1.87 times faster than TS-RRT, at 8 dof", metric: seconds, ratio: 7.19/13.43}
  - {<<: *hard, says: "PROT is 3.54 times faster than TS-RRT, at 20 dof", problem: "difficult[links=20]", metric: seconds, ratio: 18.89/66.94}
  - {<<: *hard, says: "PROT needs far fewer nodes than RRT, at 8 dof", metric: nodes, baseline: rrt, ratio: "<401.7/789120"}
