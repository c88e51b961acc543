# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a cube passes through a block by a
# tunnel of 1 x 1 with two bends. Set robot.scale to 0.85, 1.0, 1.15 or 1.3.
name: s-tunnel
type: rigid-body
robot: {box: {size: 0.595}, scale: 1.0}
obstacles:
  - polygon: [[-4.5, -3.5], [-4.5, 1.5], [-0.5, 1.5], [-0.5, -2.5], [4.5, -2.5], [4.5, -3.5]]
  - polygon: [[4.5, 3.5], [4.5, -1.5], [0.5, -1.5], [0.5, 2.5], [-4.5, 2.5], [-4.5, 3.5]]
  - box: {min: [-4.5, -3.5, 0.5], max: [4.5, 3.5, 2.5]}
  - box: {min: [-4.5, -3.5, -2.5], max: [4.5, 3.5, -0.5]}
rotation_weight: 0.4
bounds: {min: [-6.6, -3.5, -2.5], max: [6.6, 3.5, 2.5]}
start: {position: [-6, 0, 0]}
goal: {position: [6, 0, 0]}
