# OMPL.app's bug trap, which is not part of rrtbench: see docs/reference/rigid-bodies.md. Its start and goal are
# exchanged, because the thesis's bug starts outside.
name: public-bug-trap
file: $data/omplapp/resources/3D/bugtrap.cfg
rotation_weight: 4
start: {position: [45.18, 0.89, -4.62]}
goal: {position: [17.18, 0.89, -4.62]}
