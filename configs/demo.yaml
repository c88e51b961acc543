name: demo
description: Four planners bring a planar arm's tip past four boxes, with 5 to 40 links
trials: 100
seed: 1
budget: {seconds: 2, iterations: 4000}

problems:
  - file: scenes/reach.yaml
    sweep: {links: [5, 10, 20, 40]}

planners: [rrt, rrt-connect, ts-rrt, hybrid-rrt]
