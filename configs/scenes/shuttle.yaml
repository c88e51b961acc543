# Reconstructed from chapter 5 of Junghwan Lee's thesis (KAIST, 2014): a shuttle without gravity flies round
# obstacles and through a hole in the wall behind them. The thesis gives no dimensions, mass or limits.
name: shuttle
type: vehicle
model: shuttle
step: 0.1
steps: {min: 15, max: 25}
robot:
  - box: {min: [-0.8, -0.2, -0.2], max: [1.0, 0.2, 0.2]}
  - box: {min: [-0.8, -0.7, -0.2], max: [-0.1, 0.7, -0.1]}
  - box: {min: [-0.8, -0.04, 0.2], max: [-0.4, 0.04, 0.55]}
bounds: {min: [0, -4, -3], max: [16, 4, 3]}
obstacles:
  - box: {min: [4, -1, -4], max: [5, 1, 4]}
  - box: {min: [7, -5, -4], max: [8, -2.5, 4]}
  - box: {min: [7, 2.5, -4], max: [8, 5, 4]}
  - box: {min: [11, -5, -4], max: [11.5, -1.5, 4]}
  - box: {min: [11, 1.5, -4], max: [11.5, 5, 4]}
  - box: {min: [11, -1.5, -4], max: [11.5, 1.5, -1.5]}
  - box: {min: [11, -1.5, 1.5], max: [11.5, 1.5, 4]}
start: [1, 0, 0]
goal: [14.5, 0, 0]
goal_weights: [1, 0, 0, 0]
goal_tolerance: 4
