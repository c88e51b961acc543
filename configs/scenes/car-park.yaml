# A car drives round an island and backs into a bay between two others. Set `model: dynamic-car` for one that
# must accelerate and turn its wheel.
name: car-park
type: vehicle
model: kinematic-car
wheelbase: 0.35
footprint: {size: [0.5, 0.25]}
bounds: {min: [0, 0], max: [5, 4]}
obstacles:
  - polygon: [[0, 1.6], [3.2, 1.6], [3.5, 1.9], [3.2, 2.2], [0, 2.2]]
  - box: {min: [0.55, 3.3], max: [0.85, 3.9]}
  - box: {min: [1.65, 3.3], max: [1.95, 3.9]}
  - box: {min: [2.2, 3.3], max: [2.5, 3.9]}
start: [0.6, 0.7, 0]
goal: [1.25, 3.6, -1.5708]
