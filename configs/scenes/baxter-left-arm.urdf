<?xml version="1.0"?>
<!-- The left arm of Baxter, with a cylinder or two for each link and no torso. Its dimensions, joint limits and
     names are those published by Rethink Robotics in baxter_description (BSD licence). -->
<robot name="baxter_left_arm">
  <link name="base"/>

  <joint name="left_torso_arm_mount" type="fixed">
    <parent link="base"/> <child link="left_arm_mount"/>
    <origin xyz="0.024645 0.219645 0.118588" rpy="0 0 0.7854"/>
  </joint>
  <link name="left_arm_mount"/>

  <joint name="left_s0" type="revolute">
    <parent link="left_arm_mount"/> <child link="left_upper_shoulder"/>
    <origin xyz="0.055695 0 0.011038" rpy="0 0 0"/>
    <axis xyz="0 0 1"/> <limit lower="-1.70167993878" upper="1.70167993878"/>
  </joint>
  <link name="left_upper_shoulder">
    <collision><origin xyz="0 0 0.1361"/><geometry><cylinder radius="0.06" length="0.2722"/></geometry></collision>
  </link>

  <joint name="left_s1" type="revolute">
    <parent link="left_upper_shoulder"/> <child link="left_lower_shoulder"/>
    <origin xyz="0.069 0 0.27035" rpy="-1.57079632679 0 0"/>
    <axis xyz="0 0 1"/> <limit lower="-2.147" upper="1.047"/>
  </joint>
  <link name="left_lower_shoulder">
    <collision><origin xyz="0 0 0"/><geometry><cylinder radius="0.06" length="0.12"/></geometry></collision>
  </link>

  <joint name="left_e0" type="revolute">
    <parent link="left_lower_shoulder"/> <child link="left_upper_elbow"/>
    <origin xyz="0.102 0 0" rpy="1.57079632679 0 1.57079632679"/>
    <axis xyz="0 0 1"/> <limit lower="-3.05417993878" upper="3.05417993878"/>
  </joint>
  <link name="left_upper_elbow">
    <collision><origin xyz="0 0 0.0855"/><geometry><cylinder radius="0.06" length="0.385"/></geometry></collision>
  </link>

  <joint name="left_e1" type="revolute">
    <parent link="left_upper_elbow"/> <child link="left_lower_elbow"/>
    <origin xyz="0.069 0 0.26242" rpy="-1.57079632679 -1.57079632679 0"/>
    <axis xyz="0 0 1"/> <limit lower="-0.05" upper="2.618"/>
  </joint>
  <link name="left_lower_elbow">
    <collision><origin xyz="0 0 0"/><geometry><cylinder radius="0.06" length="0.1"/></geometry></collision>
  </link>

  <joint name="left_w0" type="revolute">
    <parent link="left_lower_elbow"/> <child link="left_upper_forearm"/>
    <origin xyz="0.10359 0 0" rpy="1.57079632679 0 1.57079632679"/>
    <axis xyz="0 0 1"/> <limit lower="-3.059" upper="3.059"/>
  </joint>
  <link name="left_upper_forearm">
    <collision><origin xyz="0 0 0.084"/><geometry><cylinder radius="0.06" length="0.344"/></geometry></collision>
  </link>

  <joint name="left_w1" type="revolute">
    <parent link="left_upper_forearm"/> <child link="left_lower_forearm"/>
    <origin xyz="0.01 0 0.2707" rpy="-1.57079632679 -1.57079632679 0"/>
    <axis xyz="0 0 1"/> <limit lower="-1.57079632679" upper="2.094"/>
  </joint>
  <link name="left_lower_forearm">
    <collision><origin xyz="0 0 0"/><geometry><cylinder radius="0.06" length="0.1"/></geometry></collision>
  </link>

  <joint name="left_w2" type="revolute">
    <parent link="left_lower_forearm"/> <child link="left_wrist"/>
    <origin xyz="0.115975 0 0" rpy="1.57079632679 0 1.57079632679"/>
    <axis xyz="0 0 1"/> <limit lower="-3.059" upper="3.059"/>
  </joint>
  <link name="left_wrist">
    <collision><origin xyz="0 0 0"/><geometry><cylinder radius="0.06" length="0.165"/></geometry></collision>
    <collision><origin xyz="0 0 0.09035"/><geometry><cylinder radius="0.04" length="0.0464"/></geometry></collision>
  </link>

  <joint name="left_endpoint" type="fixed">
    <parent link="left_wrist"/> <child link="left_gripper"/>
    <origin xyz="0 0 0.13855" rpy="0 0 0"/>
  </joint>
  <link name="left_gripper"/>
</robot>
