/* The verifier's kinematics against KDL, on Rethink's Baxter and on ours. */
#include <stdlib.h>

#include "outside/oracles/kdl_poses.h"
#include "support/arm_fixture.h"
#include "support/outside.h"
#include "support/suite.h"

static const char OURS[] = "configs/scenes/baxter-left-arm.urdf";

/* Key points need none of the meshes. */
static const rb_problem *baxter(const char *path)
{
    return load_arm(temp_folder(),
                    text_of("urdf: %s\ncollision_model: key-points\nkey_points: [left_gripper]\n"
                            "goal: {joints: 0}",
                            realpath(path, NULL)));
}

static void compare_with_kdl(const rb_problem *problem, const char *path)
{
    const rb_kinematic_model *model = rb_urdf_arm_settings_of(problem)->model;
    const rb_robot *robot = &model->settings.robot;
    const char *text = read_file(path), *joints[32];
    for (size_t link = 0, i = 0; link < robot->link_count; link++)
        if (model->settings.planned[link])
            joints[i++] = robot->links[link].joint.name;
    rb_rng rng = rb_rng_seeded(1);
    for (int round = 0; round < 20; round++) {
        double state[32], pose[4][3];
        rb_frame frames[64];
        rb_space_sample(&problem->space, &rng, state);
        rb_urdf_verifier_frames(model, state, frames);
        for (size_t link = 0; link < robot->link_count; link++) {
            ck_assert(kdl_link_pose(text, robot->links[link].name, joints, state, problem->dof, pose));
            for (size_t i = 0; i < 4; i++)
                ck_assert_double_lt(rb_vec_distance(i ? frames[link].basis.axis[i - 1] : frames[link].origin,
                                                    (rb_point){pose[i][0], pose[i][1], pose[i][2]}),
                                    1e-9);
        }
    }
}

START_TEST(every_link_agrees_with_kdl)
{
    const char *path = _i ? outside_data("baxter/baxter.urdf") : OURS;
    if (!path)
        return;
    const rb_problem *problem = baxter(path);
    ck_assert_uint_eq(problem->dof, _i ? 15 : 7);
    compare_with_kdl(problem, path);
}

START_TEST(our_arm_moves_as_rethinks_does)
{
    const char *path = outside_data("baxter/baxter.urdf");
    if (path)
        compare_with_kdl(baxter(OURS), path);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("urdf kinematics");
    TCase *tests = tcase_create("urdf kinematics");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, every_link_agrees_with_kdl, 0, 2);
    tcase_add_test(tests, our_arm_moves_as_rethinks_does);
    suite_add_tcase(suite, tests);
    return suite;
}
