# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a curved pipe starts in the bore of a
# flange, and must be turned out of it. Its rim lets it leave in one direction only.
name: flange
type: rigid-body
robot:
  parts:
    - tube:
        path: [[1.586, 0, -2.828], [-1.243, 0, 0], [1.586, 0, 2.828]]
        radius: 1
        inner_radius: 0.85
        bend_radius: 3
        bend_steps: 23
        sides: 48
    - tube: {path: [[1.586, 0, -2.828], [1.386, 0, -2.628]], radius: 1.6, inner_radius: 1, sides: 48}
obstacles:
  revolve:
    sides: 62
    profile: [[1.135, -0.9], [1.6, -0.9], [1.6, -0.2], [5, -0.2], [5, 0.2], [1.6, 0.2], [1.6, 0.9], [1.135, 0.9],
              [1.135, -0.9]]
rotation_weight: 4
bounds: {min: -10, max: 10}
start: {position: [0.302, 0, 1.5], axis: [0, 1, 0], degrees: 30}
goal: {position: [0, 0, -7]}
