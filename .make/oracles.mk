# Outside tests that ask a C++ library for its answer.

$(BUILD)/tests/outside/test_urdf_kinematics: $(BUILD)/obj/tests/outside/oracles/kdl_poses.o
$(BUILD)/tests/outside/test_urdf_kinematics: private LDLIBS += -lorocos-kdl -lstdc++
