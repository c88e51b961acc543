name: Tür
type: vehicle
model: unicycle1
footprint: {size: [0.5, 0.25]}
bounds: {min: [0, 0], max: [4.5, 3]}
control_bounds: {min: [-0.25, -1], max: [0.5, 1]}
start: [0.5, 0.75, 0]
goal: [4, 0.75, 1.5]
obstacles:
  - box: {min: [2, 0], max: [2.25, 1.5]}
