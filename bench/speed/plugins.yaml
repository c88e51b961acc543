# Collision checks are cheap on most of these scenes, so that the calls into the API count for the most.
name: speed-plugins
trials: 401
seed: 1
budget: {seconds: 10, iterations: 2000}
problems:
  - name: ball
    type: point
    dimensions: 6
    bounds: {min: 0, max: 1}
    start: 0.1
    goal: 0.9
    obstacles:
      - sphere: {center: 0.5, radius: 0.6}
    planners: [rrt-star]
  - {file: ../../configs/scenes/reach.yaml, links: 8, planners: [rrt-star, prot, sr-rrt]}
  - {file: ../../configs/scenes/prot-easy.yaml, links: 20, planners: [prot]}
  - {file: ../../configs/scenes/s-tunnel.yaml, robot.scale: 0.5, planners: [sr-rrt]}
  - {file: ../../configs/scenes/unicycle-slalom.yaml, planners: [sst]}
  - {file: ../../configs/scenes/car-park.yaml, planners: [sst]}
