# Reconstructed from the text on figure 7a of Lee and Yoon (ICRA 2014): three boxes that are not in the way.
name: easy
type: planar-arm
links: 8
start: 0
goal: {tip: [-0.5, 0.45], tolerance: 0.02}
obstacles:
  - box: {min: [0.35, -0.7], max: [0.6, -0.45]}
  - box: {min: [-0.6, -0.65], max: [-0.35, -0.4]}
  - box: {min: [0.7, 0.7], max: [0.95, 0.95]}
