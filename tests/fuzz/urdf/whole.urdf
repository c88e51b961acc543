<robot name="arm" version="1.1">
  <link name="world"/><link name="cart"/><link name="base"/><link name="upper"/><link name="finger"/>
  <link name="hand">
    <collision><origin xyz="0 0 0.4" quat_xyzw="0 0 0.6 0.8"/><geometry><capsule radius="0.1" length="0.1"/></geometry></collision>
  </link>
  <joint name="drive" type="planar"><parent link="world"/><child link="cart"/><axis xyz="0 0 1"/></joint>
  <joint name="sway" type="floating"><parent link="cart"/><child link="base"/></joint>
  <joint name="shoulder" type="revolute">
    <parent link="base"/><child link="upper"/><axis xyz="0 1 0"/><limit lower="-1e16" upper="2.5"/>
    <safety_controller soft_lower_limit="-2" soft_upper_limit="2"/>
  </joint>
  <joint name="elbow" type="prismatic"><parent link="upper"/><child link="hand"/><limit lower="-inf" upper="inf"/></joint>
  <joint name="grip" type="revolute"><parent link="hand"/><child link="finger"/><mimic joint="elbow" multiplier="2"/></joint>
</robot>
