format: 1
name: stored
command: rrtbench run experiment.yaml -o results --figures none -j1
date: "2026-12-25T00:41:20Z"
finished: true
trials: 3
seed: 7
shard: {index: 1, count: 1}
save_paths: false
build:
  version: "0.1.0"
  commit: "6b10198031b021bae982eb833993c8699e777104"
  source_hash: "8df895a16a420497"
  compiler: gcc 12.2.0
  flags: "-std=gnu11 -O3 -fno-fast-math -ffp-contract=off -fno-math-errno -fno-trapping-math -fvisibility=hidden
    -fopenmp"
machine:
  host: vm
  cpu: AMD EPYC
  system: Linux 7.3.0-fc-v793 x86_64
  simd: avx512
  packages: 1
  numa_nodes: 1
  cores: 2
  hardware_threads: 2
  allowed_cpus: "0-1"
pin: cores
workers:
- {cpus: "0", pinned: true, core: 0, numa_node: 0}
warnings: []
inputs:
- {path: /tmp/study/experiment.yaml, hash: "0x853212c780544e4a"}
columns:
  swept: [links]
  counters: [goal_seconds, goal_states_found, random_extensions, goal_extensions, collisions, raw_path_length, search_seconds,
    post_seconds, first_path_seconds, first_path_length]
cells:
- problem: {label: 'reach[links=5]', name: reach, swept: {links: "5"}}
  planner: {label: rrt-connect, name: rrt-connect}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: 'reach[links=5]', name: reach, swept: {links: "5"}}
  planner: {label: rrt, name: rrt}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: 'reach[links=5]', name: reach, swept: {links: "5"}}
  planner: {label: rrt-star, name: rrt-star}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: 'reach[links=8]', name: reach, swept: {links: "8"}}
  planner: {label: rrt-connect, name: rrt-connect}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: 'reach[links=8]', name: reach, swept: {links: "8"}}
  planner: {label: rrt, name: rrt}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: 'reach[links=8]', name: reach, swept: {links: "8"}}
  planner: {label: rrt-star, name: rrt-star}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: wall, name: wall}
  planner: {label: rrt-connect, name: rrt-connect}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: wall, name: wall}
  planner: {label: rrt, name: rrt}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
- problem: {label: wall, name: wall}
  planner: {label: rrt-star, name: rrt-star}
  budget: {seconds: 60, iterations: 1000, memory_bytes: 2147483648}
experiment:
  name: stored
  description: An arm and a point, as release 0.1.0 ran them
  trials: 3
  seed: 7
  budget: {iterations: 1000, seconds: 60, nodes: unlimited, memory_mb: 2048}
  version: 1
  time_parts: false
  edges: certified
  resolution: auto
  planners:
  - {type: rrt-connect, name: rrt-connect, step: auto, goal_states: 20, balanced: false, dynamic_domain: 0, sampler: uniform,
    try_direct: false, shortcut: false, shortcut_attempts: 200, smooth: false}
  - {type: rrt, shortcut: true, name: rrt, goal_bias: 0.1, extend: step, step: auto, steer: straight, goal_states: 20,
    shortcut_attempts: 200, smooth: false}
  - {type: rrt-star, name: rrt-star, goal_bias: 0.05, step: auto, rewire_factor: 1.1, goal_states: 20, shortcut: false,
    shortcut_attempts: 200, smooth: false}
  problems:
  - name: reach
    type: planar-arm
    goal: {tip: [-0.45, 0.55], tolerance: 0.02}
    obstacles:
    - box: {min: [0.55, 0.25], max: [0.75, 0.45]}
    links: 5
    swept: {links: "5"}
    edges: certified
    resolution: 0.005
    length: 1
    self_collision: false
    tip_radius: 0
    start: 0
    budget: {seconds: 60, iterations: 1000, nodes: unlimited, memory_mb: 2048}
  - name: reach
    type: planar-arm
    goal: {tip: [-0.45, 0.55], tolerance: 0.02}
    obstacles:
    - box: {min: [0.55, 0.25], max: [0.75, 0.45]}
    links: 8
    swept: {links: "8"}
    edges: certified
    resolution: 0.005
    length: 1
    self_collision: false
    tip_radius: 0
    start: 0
    budget: {seconds: 60, iterations: 1000, nodes: unlimited, memory_mb: 2048}
  - name: wall
    type: point
    dimensions: 2
    bounds: {min: 0, max: 1}
    start: [0.1, 0.1]
    goal: {position: [0.9, 0.1], tolerance: 0}
    obstacles:
    - box: {min: [0.45, 0], max: [0.55, 0.8]}
    edges: certified
    resolution: 0.014142135623730952
    budget: {seconds: 60, iterations: 1000, nodes: unlimited, memory_mb: 2048}
