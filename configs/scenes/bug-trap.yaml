# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a bug starts outside a trap, and must
# get in by a tube that reaches into it.
name: bug-trap
type: rigid-body
robot:
  revolve:
    sides: 30
    profile: [[0, -4], [0.5, -3.8], [0.9, -3.2], [1, -2], [1, 0.5], [0.6, 1.5], [0.6, 2], [0.9, 2.5], [1, 3],
              [0.8, 3.6], [0.4, 3.9], [0, 4]]
obstacles:
  revolve:
    sides: 64
    profile: [[0, -10], [7, -10], [8.5, -9.6], [9.6, -8.5], [10, -7], [10, 7], [9.6, 8.5], [8.5, 9.6], [7, 10],
              [2.05, 10], [2.05, 3], [2.8, 3], [2.8, 9], [7.5, 9], [9, 7.5], [9, -7.5], [7.5, -9], [0, -9]]
rotation_weight: 4
bounds: {min: [-15, -15, -15], max: [15, 15, 20]}
start: {position: [13, 0, 0]}
goal: {position: [0, 0, -3]}
