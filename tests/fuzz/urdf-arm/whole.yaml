type: urdf-arm
urdf: arm.urdf
joints: [shoulder, elbow]
limits: soft
joint_limits: {elbow: [-2, 2]}
weights: {shoulder: 2}
start: [!degrees 10, 0]
goal: {tip: [0.3, 0, 0.6], tolerance: 0.1, orientation: [0, 0, 0, 1], angle_tolerance: [0.1, 3.2, 0.1]}
obstacles: [{name: post, cone: {radius: 0.2, length: 1}}]
ignore_pairs: [[upper, post], [hand, post]]
