name: panda-moveit
description: RRT-Connect on MotionBenchMaker's Panda problems, with settings like VAMP's and with certified edges
needs_data: a folder with panda_spherized.urdf, panda.srdf and folders of MoveIt scenes and requests, such as resources/panda of github.com/KavrakiLab/vamp with its problems unpacked
trials: 5
budget: {seconds: 5}
problems:
  - name: panda
    type: urdf-arm
    urdf: $data/panda_spherized.urdf
    srdf: $data/panda.srdf
    moveit_folder: $data/.
    joint_resolution: 0.03125 # 32 checks to a radian
    sweep: {edges: [sampled, certified]}
planners:
  - {type: rrt-connect, step: 1, balanced: true, dynamic_domain: 4, sampler: halton, try_direct: true}
report:
  pool: [folder, scene]
