# Obstacle 2 of Han, Nie, Chen and Chen (2018), as their table 2 gives it.
file: baxter.yaml
obstacles:
  - box: {size: [0.27, 0.05, 0.65], center: [0.70, 0.26, 0.22]}
