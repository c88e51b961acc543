format: 1
name: Tür
command: rrtbench run study.yaml
date: "2026-01-31T12:00:00Z"
finished: true
trials: 2
seed: 1
shard: {index: 1, count: 1}
save_paths: false
build: {version: "0.1.0", commit: unknown, source_hash: "00", compiler: gcc, flags: "-O3"}
machine: {host: lab, cpu: a processor, simd: avx2, cores: 2}
pin: cores
workers:
- {cpus: "0", pinned: true, core: 0, numa_node: 0}
warnings: [a warning]
inputs:
- {path: study.yaml, hash: "0x91195dc3bb669ac1"}
columns: {swept: [goal_bias], counters: [collisions]}
cells:
- problem: {label: Tür, name: Tür}
  planner: {label: 'rrt-star[goal_bias=0.25]', name: rrt-star, swept: {goal_bias: "0.25"}}
  budget: {seconds: 1.5, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: Tür, name: Tür}
  planner: {label: 'a, "b"', name: 'a, "b"'}
  budget: {seconds: 1.5, iterations: 1000, memory_bytes: 2147483648}
