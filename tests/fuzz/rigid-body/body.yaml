name: Tür
type: rigid-body
space: se3
bounds: {min: -5, max: 5}
start: {position: [-4, -4, 4.5], quaternion: [0, 0.6, 0, 0.8]}
goal: {position: [4, -4, 4], axis: [0, 0, 1], degrees: 90}
robot:
  - {mesh: mesh.obj, scale: 0.25, origin: vertex-mean}
obstacles:
  - box: {size: [1, 2, 0.5]}
    repeat: {count: 2, position: [0, 0, 1]}
  - {cylinder: {radius: 0.5, length: 2, sides: 5}, position: [2, 2, 0], rpy: [0.5, 0, 0]}
  - extrude: {points: [[0, 0], [2, 0], [1, 0.5], [0, 2]], length: 1}
  - tube: {path: [[-3, 0, 0], [-3, 2, 0], [-1, 2, 0]], radius: 0.25, sides: 3}
  - revolve: {profile: [[1, -3], [2, -3], [1, -2]], sides: 4}
