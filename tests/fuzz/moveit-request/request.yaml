group_name: Tür
start_state:
  joint_state:
    name: [shoulder, elbow]
    position: [0.125, 0.5]
goal_constraints:
  - joint_constraints:
      - {joint_name: shoulder, position: 0.75}
      - {joint_name: elbow, position: 0.25}
