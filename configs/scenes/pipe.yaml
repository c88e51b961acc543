# Reconstructed from chapter 3 of Junghwan Lee's thesis (KAIST, 2014): a bent pipe stands beside a tank in an
# industrial plant, and must be threaded out between the posts and pipes that surround it.
name: pipe
type: rigid-body
robot:
  parts:
    - tube:
        path: [[-2.5, -1.5, -2], [-2.5, 0, -2], [0, 0, -2], [0, 0, 2], [2.5, 0, 2]]
        radius: 0.3
        inner_radius: 0.25
        bend_radius: 0.8
        sides: 32
    - tube: {path: [[-2.5, -1.5, -2], [-2.5, -1.35, -2]], radius: 0.6, inner_radius: 0.3, sides: 48}
    - tube: {path: [[2.35, 0, 2], [2.5, 0, 2]], radius: 0.6, inner_radius: 0.3, sides: 48}
obstacles:
  # The floor and the deck.
  - box: {min: [-12, -12, -0.3], max: [12, 12, 0]}
  - box: {min: [-6.5, -6.5, 8], max: [6.5, 6.5, 8.3]}
  # Each of four sides has posts, and pipes with couplings.
  - repeat: {count: 4, axis: [0, 0, 1], degrees: 90}
    parts:
      - cylinder: {radius: 0.3, length: 8, center: [-6, -6, 4], sides: 32}
        repeat: {count: 4, position: [3, 0, 0]}
      - repeat: {count: 4, position: [0, 0, 1.6]}
        parts:
          - tube: {path: [[-6, -6, 1.6], [6, -6, 1.6]], radius: 0.39, sides: 32}
          - box: {size: [0.9, 0.8, 0.8], center: [-6, -6, 1.6], radius: 0.3, sides: 20}
            repeat: {count: 4, position: [3, 0, 0]}
  # The tank, its coil and its feed.
  - revolve: {profile: [[1.5, 0], [1.5, 5], [1.4, 5.5], [1.1, 5.9], [0.6, 6.15], [0, 6.2]], sides: 96}
    position: [3, 3, 0]
  - tube:
      path: [[3, 4.7, 0.6], [4.7, 4.7, 0.6], [4.7, 1.3, 0.75], [1.3, 1.3, 0.9], [1.3, 4.7, 1.05], [3, 4.7, 1.2]]
      radius: 0.15
      bend_radius: 1.6
      bend_steps: 6
      sides: 24
    repeat: {count: 3, position: [0, 0, 0.6]}
  - tube: {path: [[3, 3, 6], [3, 3, 7.2], [-4, 3, 7.2], [-4, 3, 0]], radius: 0.35, bend_radius: 0.8, sides: 48}
rotation_weight: 4
bounds: {min: [-12, -12, 0], max: [12, 12, 8]}
start: {position: [-1, -1.5, 4]}
goal: {position: [0, -10, 4]}
