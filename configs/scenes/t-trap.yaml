# Reconstructed from the text on figure 5 of Han et al. (2018): a T whose right arm traps a greedy search.
# The shortest path, round the corner at (10, 74), is 156.3 long. The stem was sized on rrt-connect alone.
name: t-trap
type: point
bounds: {min: [0, 0], max: [100, 100]}
start: [0, 0]
# The paper stops within 5 of the goal. An exact goal makes every planner's cost cover the same way.
goal: [90, 90]
obstacles:
  - box: {min: [10, 68], max: [100, 74]}
  - box: {min: [52, 10], max: [58, 68]}
