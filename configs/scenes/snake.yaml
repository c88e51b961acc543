# A snake arm that must reach round a wall, under a roof, to a point behind both.
type: urdf-arm
snake: {joints: 20, length: 1, radius: 0.01}
start: 0
goal: {tip: [0.1, 0.55, 0.2], tolerance: 0.02}
obstacles:
  - {name: wall, box: {min: [0.3, 0.2, -0.3], max: [0.75, 0.25, 0.3]}}
  - {name: roof, box: {min: [-0.2, 0.3, 0.35], max: [0.5, 0.8, 0.4]}}
  - {name: post, cylinder: {radius: 0.05, length: 0.7, center: [-0.1, 0.35, 0]}}
  - {name: ball, sphere: {radius: 0.12, center: [0.4, -0.3, 0.2]}}
