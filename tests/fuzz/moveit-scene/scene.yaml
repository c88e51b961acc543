name: Tür
world:
  collision_objects:
    - id: shelf
      primitives:
        - {type: box, dimensions: [0.5, 1.5, 1.5]}
      primitive_poses:
        - {position: [-1.0, 0, 0.25], orientation: [0, 0, 0, 1]}
