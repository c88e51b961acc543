# The Parasol Lab's S-tunnel, which is not part of rrtbench: see docs/reference/rigid-bodies.md. The thesis does not give
# its cube's size, so the cube is that of s-tunnel.yaml. Set robot.scale to 0.85, 1.0, 1.15 or 1.3.
name: public-s-tunnel
type: rigid-body
robot: {box: {size: 0.595}, scale: 1.0}
obstacles: {mesh: $data/open-ppl-env/STunnel/tunnel.g, origin: vertex-mean}
rotation_weight: 0.4
bounds: {min: [-3.5, -2.9, -6.6], max: [3.5, 2.15, 6.6]}
start: {position: [0, 0, 6]}
goal: {position: [0, 0, -6]}
