# Obstacle 4 of Han, Nie, Chen and Chen (2018), reconstructed. They give only the width of its passage, 0.18 m.
# Here that lies between obstacle 3 and a second such board above it.
file: baxter.yaml
obstacles:
  - box: {size: [0.42, 0.05, 0.45], center: [0.78, 0.26, 0.22]}
  - box: {size: [0.42, 0.05, 0.45], center: [0.78, 0.26, 0.85]}
