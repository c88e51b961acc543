fixed_frame_transforms:
  - {header: {frame_id: map}, child_frame_id: base, transform: {translation: [0, 0, -3], rotation: [0, 0, 0, 1]}}
allowed_collision_matrix:
  entry_names: [hand, cone, <octomap>]
  entry_values: [[false, true, true], {enabled: [1, 0, 0]}, [true, false, false]]
  default_entry_names: [<octomap>]
  default_entry_values: [true]
link_padding: [{link_name: hand, padding: 0.01}]
link_scale: [{link_name: hand, scale: 1.1}]
robot_state:
  joint_state: {name: [shoulder], position: [!degrees 5]}
  multi_dof_joint_state: {joint_names: [v], transforms: [{translation: {x: 0.1}}]}
  attached_collision_objects:
    - {link_name: hand, touch_links: [upper], object: {id: pen, operation: "\0"}}
world:
  collision_objects:
    - {id: floor, header: {frame_id: map}, planes: [{coef: [0, 0, 1, 0]}]}
    - {id: cone, pose: {position: [3, 0, 0]}, primitives: [{type: 4, dimensions: [1, 0.5]}],
       subframe_names: [top], subframe_poses: [{position: [0, 0, 0.5]}]}
    - {id: cone, operation: append, header: {frame_id: cone/top}, primitives: [{type: sphere, dimensions: [0.1]}]}
    - {id: cone, operation: !!binary Aw==, pose: {position: [4, 0, 0]}}
    - {id: pen, header: {frame_id: hand}, mesh_poses: [{position: [0, 0, 0.7]}],
       meshes: [{vertices: [[0, 0, 0], [0.1, 0, 0], [0, 0, 0.1]], triangles: [{vertex_indices: [0, 1, 2]}]}]}
  octomap:
    origin: {position: [-9, -9, -9]}
    octomap: {binary: true, id: OcTree, resolution: 0.001, data: 789C6362000000060003}
