name: continuum-figure-14
description: "Hayashi and Kuipers, figure 14: the error of the every-other-joint mapping against turning angle"
trials: 2 # nothing is random, but an interval takes two
seed: 1
budget: {seconds: 60}

planners:
  - type: continuum-mapping
    name: spirals
    sweep:
      radius: [1, 1.5, 2]
      degrees: [0, 10, 20, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 120, 140, 160, 180]
  - {type: continuum-mapping, name: any-angle, radius: 1, degrees: 180, scan: true}
  - {type: continuum-mapping, name: any-angle-with-lines, radius: 1, degrees: 180, scan: true, pad: lines}

problems:
  # The goal only has to differ from the start: the path goes there through the worst pose.
  - {name: open, type: planar-arm, links: 24, start: 0, goal: {joints: 0.01}}

report:
  curves:
    - {metric: mapping_error, against: degrees, estimator: mean-solved}

published:
  source: Hayashi and Kuipers, AAAI 1991
  scene: reconstructed
  notes: The radius of 1 link is the paper's. The radii of 1.5 and 2 links are our choice.

claims:
  - &bound
    says: On tangent spirals of two links or more, with curvature up to 1 / link, the error is at most 0.22 of a link
    table: Figure 14
    planner: any-angle
    metric: mapping_error
    estimator: max
    at_most: 0.22
  - <<: *bound
    says: The bound holds too where straight lines make up a spiral's two links
    table: Proposition 2
    planner: any-angle-with-lines
