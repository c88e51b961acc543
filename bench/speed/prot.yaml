# The easy scene of configs/papers/prot-tables-1-2.yaml. With no bias, PROT computes its regions but searches
# as TS-RRT does.
name: speed-prot
trials: 301
seed: 1
budget: {seconds: 10, iterations: 40000}
problems:
  - {file: ../../configs/scenes/prot-easy.yaml, sweep: {links: [8, 20]}}
planners:
  - {type: ts-rrt, tip_step: 0.01}
  - {type: prot, name: regions alone, tip_step: 0.01, bias: 0}
  - {type: prot, name: regions and rejections, tip_step: 0.01}
