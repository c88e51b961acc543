# The Parasol Lab's flange, which is not part of rrtbench: see docs/reference/rigid-bodies.md.
name: public-flange
type: rigid-body
robot: {mesh: $data/open-ppl-env/flange_1.0/robot.g, origin: vertex-mean}
obstacles: $data/open-ppl-env/flange_1.0/obstacle.g
rotation_weight: 4
bounds: {min: -10, max: 10}
start: {position: [2.31, 2, 1.5]}
goal: {position: [-3.23308, -0.22556, -1.8797]}
