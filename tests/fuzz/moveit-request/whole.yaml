workspace_parameters: {min_corner: [-1, -1, -1], max_corner: [1, 1, 1]}
start_state:
  is_diff: true
  joint_state: {name: [shoulder, elbow], position: [0.125, !radians pi/8]}
goal_constraints:
  - joint_constraints:
      - {joint_name: shoulder, position: 0.75, tolerance_above: 0.5, tolerance_below: 0.1}
    position_constraints:
      - link_name: hand
        header: {frame_id: shelf}
        target_point_offset: [0, 0, 0.1]
        constraint_region:
          primitives: [{type: cylinder, dimensions: [2, 2]}]
          primitive_poses: [{position: [1, 0, 0]}]
          mesh_poses: [{position: [0, 0, 0]}]
          meshes:
            - vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]
              triangles: [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]]
  - orientation_constraints:
      - {link_name: hand, header: {frame_id: upper}, orientation: [0, 0, 0, 1], parameterization: 1,
         absolute_x_axis_tolerance: 0.1, absolute_y_axis_tolerance: 3.2, absolute_z_axis_tolerance: 0.1}
