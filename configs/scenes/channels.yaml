# Reconstructed from the text on figure 6 of Shkolnik and Tedrake (ICRA 2009): ten links and narrow channels.
# The arm must draw its tip out of one channel and feed it into another. The channels were sized so that
# the paper's two baselines fail within 30,000 nodes and rrt-connect finds a path, before the hybrid ran.
name: channels
type: planar-arm
links: 10
length: 1.0
joint_limit: 2.5
start: 0
goal: {tip: [0, 0.9], tolerance: 0.02}
obstacles:
  - box: {min: [0.75, 0.05], max: [1.0, 0.3]}
  - box: {min: [0.75, -0.3], max: [1.0, -0.05]}
  - box: {min: [0.05, 0.75], max: [0.3, 1.0]}
  - box: {min: [-0.3, 0.75], max: [-0.05, 1.0]}
