# A room round the base with one door, and a corridor that turns back behind its wall. The arm starts
# straight, through a slot on the other side.
name: maze
type: planar-arm
links: 50
start: 0
goal: {tip: [-0.2, 0.3], tolerance: 0.01}
obstacles:
  - box: {min: [0.2, 0.05], max: [0.22, 0.42]}
  - box: {min: [0.2, -0.22], max: [0.22, -0.05]}
  - box: {min: [-0.32, -0.22], max: [0.22, -0.2]}
  - box: {min: [-0.32, -0.22], max: [-0.3, 0.42]}
  - box: {min: [-0.32, 0.18], max: [0.02, 0.2]}
  - box: {min: [-0.32, 0.4], max: [0.22, 0.42]}
