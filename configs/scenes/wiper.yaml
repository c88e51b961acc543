# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a wiper's linkage and motor lie in the
# trough under a windscreen, and must come out by a slot that is shorter than they are.
# Set robot.scale to 0.9 or 1.0.
name: wiper
type: rigid-body
robot:
  scale: 1.0
  parts:
    - tube: {path: [[-4, 0, 0], [-1.5, 0, -0.3], [1.5, 0, -0.3], [4, 0, 0]], radius: 0.18, bend_radius: 3, sides: 32}
    - tube: {path: [[-3.9, 0.3, 0.2], [0.4, 0.4, 0.1], [3.9, 0.3, 0.2]], radius: 0.08, bend_radius: 5}
    # The two pivots.
    - revolve: {profile: [[0, -0.3], [0.4, -0.3], [0.4, 0.3], [0.2, 0.4], [0.2, 0.8], [0.1, 0.9], [0, 0.9]], sides: 64}
      position: [-4, 0, 0]
      repeat: {count: 2, position: [8, 0, 0]}
    # The motor and its gears.
    - box: {size: [1.6, 0.9, 0.9], center: [-0.6, -0.2, -0.3], radius: 0.4, sides: 48}
    - box: {size: [1, 1.1, 0.6], center: [0.6, 0, -0.2], radius: 0.25, sides: 48}
obstacles:
  # The trough: floor, front, back and ends.
  - box: {min: [-7.2, -1.7, -3.2], max: [7.2, 1.7, -3], radius: 0.08, sides: 16}
  - box: {min: [-7.2, -1.7, -3.2], max: [7.2, -1.5, 0], radius: 0.08, sides: 16}
    repeat: {count: 2, position: [0, 3.2, 0]}
  - box: {min: [-7.2, -1.7, -3.2], max: [-7, 1.7, 0], radius: 0.08, sides: 16}
    repeat: {count: 2, position: [14.2, 0, 0]}
  # Its cover, with the slot between four plates.
  - box: {min: [-7.2, -1.7, -0.2], max: [-2.05, 1.7, 0], radius: 0.08, sides: 16}
    repeat: {count: 2, yaw: 3.141592653589793}
  - box: {min: [-7.2, -1.7, -0.2], max: [7.2, -0.8, 0], radius: 0.08, sides: 16}
    repeat: {count: 2, yaw: 3.141592653589793}
  # The ribs of two vents.
  - parts:
      box: {size: [0.12, 2, 0.2], center: [3.4, 0, 0.05], radius: 0.05, sides: 20}
      repeat: {count: 14, position: [0.26, 0, 0]}
    repeat: {count: 2, yaw: 3.141592653589793}
  # The windscreen, a piece of a cone.
  - parts:
      revolve:
        degrees: 40
        sides: 104
        profile: [[22, 0], [20.6, 1.6], [19, 3.1], [17.2, 4.5], [15.2, 5.8], [15.1, 5.7], [17.1, 4.4], [18.9, 3],
                  [20.5, 1.5], [21.85, 0], [22, 0]]
      axis: [0, 0, 1]
      degrees: -110
    position: [0, 23.4, 0]
rotation_weight: 4
bounds: {min: [-9, -6, -3], max: [9, 3, 7]}
start: {position: [0, 0, -1.7]}
goal: {position: [0, -3, 4]}
