name: prot-figure-4-8
description: "Lee's thesis, figure 4.8: nodes against degrees of freedom, up to 100, on PROT's difficult scene"
trials: 100
seed: 1
budget: {seconds: 60, nodes: 15000, iterations: 40000, memory_mb: 256}

planners:
  - {type: rrt, steer: crop, step: 0.05}
  - {type: ts-rrt, tip_step: 0.01}
  - {type: prot, tip_step: 0.01, bias: 0.8, range: 0.4}

problems:
  - {file: ../scenes/prot-difficult.yaml, sweep: {links: [8, 10, 14]}}
  - {file: ../scenes/prot-difficult.yaml, sweep: {links: [20, 30, 50, 75, 100]}, planners: [ts-rrt, prot]}

report:
  curves:
    - {metric: nodes, against: links}

published: {source: "Lee, PhD thesis, KAIST, 2014", scene: reconstructed}
claims:
  - says: PROT's nodes stay in an almost fixed range from 8 to 100 dof
    table: Figure 4.8
    problem: difficult[links=100]
    planner: prot
    metric: nodes
    estimator: median
    baseline: {problem: "difficult[links=8]"}
    ratio: 1
    within: 2
  - says: TS-RRT makes more nodes than PROT, at 100 dof too
    table: Figure 4.8
    problem: difficult[links=100]
    planner: prot
    metric: nodes
    estimator: median
    baseline: ts-rrt
    direction: lower
