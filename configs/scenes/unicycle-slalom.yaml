# A unicycle weaves between three walls and past two posts. Set `model: unicycle2` for the second-order one.
name: unicycle-slalom
type: vehicle
model: unicycle1
footprint: {size: [0.5, 0.25]}
bounds: {min: [0, 0], max: [7, 4]}
obstacles:
  - box: {min: [1.5, 0], max: [1.7, 2.7]}
  - box: {min: [3.4, 1.3], max: [3.6, 4]}
  - box: {min: [5.3, 0], max: [5.5, 2.7]}
  - circle: {center: [2.2, 1.2], radius: 0.25}
  - circle: {center: [4.1, 2.8], radius: 0.25}
start: [0.6, 0.6, 1.5708]
goal: [6.3, 0.6, -1.5708]
