# The slalom without its round posts. `truncate` is what OMPL does with a blocked motion.
name: speed-kino
trials: 101
seed: 1
budget: {iterations: 200000}
problems:
  - file: ../../configs/scenes/unicycle-slalom.yaml
    obstacles:
      - box: {min: [1.5, 0], max: [1.7, 2.7]}
      - box: {min: [3.4, 1.3], max: [3.6, 4]}
      - box: {min: [5.3, 0], max: [5.5, 2.7]}
planners:
  - {type: kino-rrt, truncate: true, sweep: {controls: [1, 30]}}
