# The arm, query and key-point collision model of Han, Nie, Chen and Chen (2018), with no obstacle.
type: urdf-arm
urdf: baxter-left-arm.urdf
srdf: baxter-left-arm.srdf # for `collision_model: shapes`
tip_link: left_gripper
collision_model: key-points
key_points: [left_s1, left_e1, left_w1, left_gripper] # shoulder, elbow, wrist and tip
enlarge: 0.065 # the arm's radius
start: [-0.5245, -0.2454, 0.0011, 0.4120, 0.0553, 1.3122, -0.5411]
goal:
  joints: [-1.1242, -0.1526, 0.0957, 0.1977, -0.0481, 1.4602, -1.6628]
  joint_tolerance: 0.034
