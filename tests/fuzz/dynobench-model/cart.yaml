dynamics: unicycle1
dt: 0.125
min_vel: -0.25
max_vel: 0.5
min_angular_vel: -1
max_angular_vel: 1
shape: box
size: [0.5, 0.125]
distance_weights: [1, 0.25]
