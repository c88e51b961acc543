name: Tür
type: urdf-arm
urdf: arm.urdf
srdf: arm.srdf
moveit_scene: scene.yaml
moveit_request: request.yaml
joint_resolution: 0.5
