# Obstacle 4 of Han, Nie, Chen and Chen (2018), reconstructed. They give only the width of its passage, 0.18 m.
# Here that lies between obstacle 1 and a second board above it.
file: baxter.yaml
obstacles:
  - box: {size: [0.27, 0.05, 0.45], center: [0.70, 0.26, 0.22]}
  - box: {size: [0.27, 0.05, 0.45], center: [0.70, 0.26, 0.85]}
