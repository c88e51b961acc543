# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a sofa must leave a furnished room by
# the door. Lengths are in metres.
name: living-room
type: rigid-body
robot:
  parts:
    - box: {min: [-1.05, -0.47, -0.35], max: [1.05, 0.47, -0.1], radius: 0.04}
    - box: {min: [-1.05, 0.27, -0.35], max: [1.05, 0.47, 0.42], radius: 0.08}
    - box: {min: [-1.05, -0.47, -0.35], max: [-0.85, 0.47, 0.2], radius: 0.08}
      repeat: {count: 2, position: [1.9, 0, 0]}
    - repeat: {count: 3, position: [0.57, 0, 0]}
      parts:
        - box: {min: [-0.85, -0.47, -0.1], max: [-0.29, 0.27, 0.06], radius: 0.06}
        - box: {min: [-0.85, 0.12, 0.05], max: [-0.29, 0.3, 0.42], radius: 0.08}
    - repeat: {count: 2, axis: [0, 0, 1], degrees: 180}
      parts:
        cylinder: {radius: 0.03, length: 0.08, center: [-0.95, -0.38, -0.39]}
        repeat: {count: 2, position: [1.9, 0, 0]}
obstacles:
  # The floor, three walls, and the fourth with its door.
  - box: {min: [-3.1, -5.5, -0.1], max: [3.1, 2.6, 0]}
  - box: {min: [-3.1, 2.5, 0], max: [3.1, 2.6, 2.6]}
  - box: {min: [-3.1, -2.6, 0], max: [-3, 2.6, 2.6]}
    repeat: {count: 2, position: [6.1, 0, 0]}
  - extrude:
      length: 0.2
      points: [[-3.1, 0], [1, 0], [1, 2], [1.945, 2], [1.945, 0], [3.1, 0], [3.1, 2.6], [-3.1, 2.6]]
    position: [0, -2.6, 0]
    axis: [1, 0, 0]
    degrees: 90
  # A bookcase.
  - position: [-2.8, -1.2, 0]
    parts:
      - box: {min: [-0.2, 0, 0], max: [0.2, 0.03, 2.05]}
        repeat: {count: 2, position: [0, 1.97, 0]}
      - repeat: {count: 5, position: [0, 0, 0.4]}
        parts:
          - box: {min: [-0.2, 0, 0.05], max: [0.2, 2, 0.08]}
          - box: {min: [-0.15, 0.04, 0.08], max: [0.1, 0.09, 0.36], radius: 0.008, sides: 16}
            repeat: {count: 32, position: [0, 0.06, 0]}
  # A round table with four chairs.
  - position: [-1.3, -1.3, 0]
    parts:
      - revolve:
          sides: 96
          profile: [[0.3, 0], [0.28, 0.04], [0.06, 0.1], [0.05, 0.66], [0.2, 0.7], [0.55, 0.7], [0.55, 0.74], [0, 0.74]]
      - repeat: {count: 4, axis: [0, 0, 1], degrees: 90}
        parts:
          - box: {size: [0.42, 0.42, 0.06], center: [0.65, 0, 0.45], radius: 0.025, sides: 32}
          - tube: {path: [[0.48, -0.18, 0], [0.48, -0.18, 0.42], [0.48, 0.18, 0.42], [0.48, 0.18, 0]], radius: 0.015, bend_radius: 0.05}
          - tube: {path: [[0.85, -0.18, 0], [0.88, -0.18, 0.95], [0.88, 0.18, 0.95], [0.85, 0.18, 0]], radius: 0.015, bend_radius: 0.1}
          - cylinder: {radius: 0.008, length: 0.48, center: [0.87, -0.12, 0.71]}
            repeat: {count: 5, position: [0, 0.06, 0]}
  # A low table, a radiator, a lamp and a plant.
  - box: {size: [1.1, 0.55, 0.38], center: [0, 0.6, 0.19], radius: 0.04, sides: 48}
  - box: {size: [0.12, 0.05, 0.6], center: [2.9, -0.6, 0.45], radius: 0.02, sides: 24}
    repeat: {count: 30, position: [0, 0.07, 0]}
  - revolve: {profile: [[0.18, 0], [0.16, 0.03], [0.015, 0.05], [0.015, 1.4], [0.25, 1.35], [0.15, 1.7]], sides: 96}
    position: [-2.4, 2.1, 0]
  - position: [2.4, 2, 0]
    parts:
      - revolve: {profile: [[0.14, 0], [0.2, 0.35], [0.02, 0.33], [0.02, 1.5]], sides: 48}
      - parts: {sphere: {radius: 1, center: [1, 0, 0]}, scale: [0.18, 0.06, 0.01], position: [0, 0, 0.6], rpy: [0, -0.5, 0]}
        repeat: {count: 68, position: [0, 0, 0.013], yaw: 2.4}
rotation_weight: 1.2
bounds: {min: [-3, -5.5, 0], max: [3, 2.5, 2]}
start: {position: [0, 1.9, 0.45]}
goal: {position: [0, -4.5, 0.45]}
