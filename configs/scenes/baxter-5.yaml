# Obstacle 5 of Han, Nie, Chen and Chen (2018), reconstructed. Theirs is a sensed map that is not public. This one
# is made up, in cells of 2.5 cm: the ragged front, top and near side of a carton, 0.3 x 0.05 x 0.45 m, that
# stands where obstacle 1 does.
file: baxter.yaml
obstacles:
  - octomap: baxter-5.bt
