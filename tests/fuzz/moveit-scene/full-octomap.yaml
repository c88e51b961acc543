world:
  octomap:
    origin: {position: [-9, -9, -9]}
    octomap: {binary: false, id: OcTree, resolution: 0.001, data: [0, 0, -128, 63, 3, 0, 0, -128, 63, 0, 0, 0, -128, -65, 0]}
