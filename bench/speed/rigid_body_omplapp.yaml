# `data` is OMPL.app's resources/3D.
name: omplapp
trials: 7
budget: {seconds: unlimited, iterations: 12000}
edges: sampled
problems:
  - {name: Easy, file: $data/Easy.cfg}
  - {name: cubicles, file: $data/cubicles.cfg}
  - {name: Twistycool, file: $data/Twistycool.cfg}
  - {name: alpha-1.5, file: $data/alpha-1.5.cfg}
  - {name: Apartment, file: $data/Apartment.cfg}
planners: [rrt-connect]
