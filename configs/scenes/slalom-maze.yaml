# A room round the base, and a closed hall above it in which two baffles force an S. The arm starts straight,
# through a slot in the room's wall.
name: slalom-maze
type: planar-arm
links: 50
start: 0
goal: {tip: [0.05, 0.62], tolerance: 0.01}
obstacles:
  - box: {min: [0.2, 0.04], max: [0.21, 0.72]}
  - box: {min: [0.2, -0.21], max: [0.21, -0.04]}
  - box: {min: [-0.21, -0.21], max: [0.21, -0.2]}
  - box: {min: [-0.21, -0.21], max: [-0.2, 0.72]}
  - box: {min: [-0.21, 0.71], max: [0.21, 0.72]}
  - box: {min: [-0.21, 0.2], max: [0.02, 0.21]}
  - box: {min: [-0.02, 0.45], max: [0.21, 0.46]}
