name: Tür
environment:
  min: [0, 0]
  max: [4.5, 3]
  obstacles:
    - {type: box, center: [2, 1], size: [0.5, 1.25]}
    - {type: sphere, center: [3, 2], size: [0.25]}
robots:
  - type: cart
    start: [0.5, 0.75, 0]
    goal: [4, 0.75, 1.5]
