name: prot-families
description: When does PROT beat TS-RRT? 100 sparse and 100 dense generated scenes, at 8, 20 and 100 links
trials: 10
seed: 1
budget: {seconds: 60, iterations: 4000}

problems:
  - name: sparse
    type: planar-arm
    clutter: {count: 6, size: 0.12, gap: 0.2}
    sweep: &scenes {links: [8, 20, 100], clutter.seed: {from: 1, to: 100}}
  - name: dense
    type: planar-arm
    clutter: {count: 14, size: 0.12, gap: 0.12}
    sweep: *scenes

planners:
  - {type: ts-rrt, tip_step: 0.02}
  - {type: prot, tip_step: 0.02}

report:
  pool: clutter.seed

published: {source: "Lee and Yoon, ICRA 2014", scene: reconstructed}
claims:
  - &family
    says: PROT needs fewer iterations on sparse scenes, at 8 links
    problem: sparse[links=8]
    over: clutter.seed
    metric: iterations
    estimator: median
    planner: prot
    baseline: ts-rrt
    direction: lower
  - {<<: *family, says: "PROT needs fewer iterations on sparse scenes, at 20 links", problem: "sparse[links=20]"}
  - {<<: *family, says: "PROT needs fewer iterations on sparse scenes, at 100 links", problem: "sparse[links=100]"}
  - {<<: *family, says: "PROT needs fewer iterations on dense scenes, at 8 links", problem: "dense[links=8]"}
  - {<<: *family, says: "PROT needs fewer iterations on dense scenes, at 20 links", problem: "dense[links=20]"}
  - {<<: *family, says: "PROT needs fewer iterations on dense scenes, at 100 links", problem: "dense[links=100]"}
  - {<<: *family, says: "PROT is faster on sparse scenes, at 8 links", problem: "sparse[links=8]", metric: seconds}
  - {<<: *family, says: "PROT is faster on sparse scenes, at 20 links", problem: "sparse[links=20]", metric: seconds}
  - {<<: *family, says: "PROT is faster on sparse scenes, at 100 links", problem: "sparse[links=100]", metric: seconds}
  - {<<: *family, says: "PROT is faster on dense scenes, at 8 links", problem: "dense[links=8]", metric: seconds}
  - {<<: *family, says: "PROT is faster on dense scenes, at 20 links", problem: "dense[links=20]", metric: seconds}
  - {<<: *family, says: "PROT is faster on dense scenes, at 100 links", problem: "dense[links=100]", metric: seconds}
