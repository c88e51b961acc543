<?xml version="1.0" encoding="utf-8"?>
<robot name="Tür">
  <link name="base">
    <collision><geometry><box size="0.8 0.8 0.2"/></geometry></collision>
  </link>
  <link name="upper">
    <collision><origin xyz="0 0 0.3"/><geometry><cylinder radius="0.05" length="0.3"/></geometry></collision>
  </link>
  <link name="hand">
    <collision><origin xyz="0 0 0.4" rpy="0 0 0"/><geometry><sphere radius="0.25"/></geometry></collision>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="base"/><child link="upper"/>
    <origin xyz="0 0 0.1"/><axis xyz="0 1 0"/><limit lower="-2.5" upper="2.5" effort="1" velocity="1"/>
  </joint>
  <joint name="elbow" type="continuous">
    <parent link="upper"/><child link="hand"/>
    <origin xyz="0 0 0.6"/><axis xyz="0 1 0"/>
  </joint>
</robot>
