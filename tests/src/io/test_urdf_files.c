/* Reading URDF, SRDF and MoveIt files, good and bad. */
#include "support/arm_fixture.h"
#include "support/command.h"
#include "support/suite.h"

#define JOINT(name, parent, child) \
    "<joint name='" name "' type='continuous'><parent link='" parent "'/><child link='" child "'/></" \
    "joint>\n"
#define LINKS "<link name='a'/><link name='b'/>\n"

static const struct {
    const char *body, *message;
} BAD_ROBOTS[] = {
    {LINKS JOINT("j", "a", "b") JOINT("k", "b", "a"), "bad.urdf:4: joint 'k' closes a cycle"},
    {LINKS JOINT("j", "a", "hand"),
     "bad.urdf:3: joint 'j' has the child 'hand', but there is no such link; add"},
    {LINKS, "bad.urdf:2: links 'a' and 'b' both have no parent"},
    {"<xacro:include filename='x'/>", "bad.urdf:2: 'xacro:include' is xacro, which must be expanded"},
    {"<link name='${side}_arm'/>", "is xacro"},
    {"<link name='a'><collision><geometry><mesh "
     "filename='package://kit/a.stl'/></geometry></collision></link>",
     "bad.urdf:2: cannot find package://kit/a.stl; say where its package is, as in `packages: {kit: "
     "FOLDER}`"},
    {"<link name='a'><collision><geometry><sphere radius='0,5'/></geometry></collision></link>",
     "has a comma"},
    {"<link name='a'>", "bad.urdf:2: bad XML"},
};

START_TEST(a_bad_urdf_says_what_to_change)
{
    const char *folder = temp_folder();
    write_file(folder, "bad.urdf", text_of("<robot>\n%s</robot>", BAD_ROBOTS[_i].body));
    assert_contains(arm_error(folder, "urdf: bad.urdf\ngoal: {joints: 0}"), BAD_ROBOTS[_i].message);
}

static const struct {
    const char *keys, *message;
} BAD_QUERIES[] = {
    {"goal: {joints: {lifft: 1}}", "problem.yaml:2: unknown joint 'lifft'; did you mean 'lift'?"},
    {"goal: {joints: {follow: 0}}", "mimics 'grip'"},
    {"goal: {joints: [0, 0]}",
     "expected 5 numbers, not 2; the planned joints are rail, turn, lift, wrist, grip"},
    {"goal: {joints: {lift: 90}}", "outside the limits of joint 'lift', -2 to 2; angles are in radians"},
    {"goal: {joints: 0}\njoints: [lift, turn]", "from the root outward"},
    {"goal: {tip: [9, 0, 0]}\ntip_link: tool", "the goal cannot be reached"},
    {"goal: {joints: 0}\nobstacles: [{name: mug, box: {size: 0.01}}]", "link 'cart' touches obstacle 'mug'"},
    {"goal: {joints: 0}\nsrdf: none.srdf\nstart: [0, 0, 1.5, 0, 0]", "add [cart, boom] to ignore_pairs"},
    {"goal: {joints: 0}\ncollision_model: key-points\nkey_points: [column, tool]",
     "add a key point at each bend"},
};

START_TEST(a_bad_query_says_what_to_change)
{
    const char *folder = temp_folder();
    write_mixed_robot(folder);
    write_file(folder, "none.srdf", "<robot><disable_collisions link1='column' link2='gone'/></robot>");
    assert_contains(arm_error(folder, text_of("urdf: mixed.urdf\n%s", BAD_QUERIES[_i].keys)),
                    BAD_QUERIES[_i].message);
}

START_TEST(a_mimic_follows_and_a_continuous_joint_wraps)
{
    const char *folder = temp_folder();
    write_mixed_robot(folder);
    const rb_problem *problem =
        load_arm(folder, "urdf: mixed.urdf\nstart: [0, 7, 0, 0, 0.02]\ngoal: {joints: 0}");
    ck_assert_double_eq_tol(problem->start[1], 7 - RB_TAU, 1e-12);
    const rb_kinematic_model *model = rb_urdf_arm_settings_of(problem)->model;
    rb_frame frames[8];
    rb_urdf_verifier_frames(model, problem->start, frames);
    const rb_robot *robot = &model->settings.robot;
    ck_assert_double_eq_tol(rb_vec_distance(frames[rb_robot_link(robot, "finger")].origin,
                                            frames[rb_robot_link(robot, "thumb")].origin),
                            (0.03 + 0.02) + (0.03 + 0.04), 1e-12);
}

static const char REQUEST[] =
    "start_state:\n  joint_state: {name: [gone, joint2, joint1], position: [5, 1.500002, 0]}\n"
    "goal_constraints:\n- joint_constraints:\n  - {joint_name: joint2, position: 0}\n"
    "  - {joint_name: joint1, position: 1}\n";

static const char *scene_with_can_at(double x)
{
    return text_of(
        "world:\n  collision_objects:\n  - id: can\n"
        "    pose: {position: [%g, 0, 0], orientation: [0, 0, 0.7071, 0.7071]}\n"
        "    primitives: [{type: cylinder, dimensions: [0.4, 0.05]}]\n"
        "    primitive_poses: [{position: {x: 0.1, y: 0, z: 0}, orientation: [0, 0, 0, 1]}]\n"
        "  - {id: peg, primitives: [{type: sphere, dimensions: [0.01]}], pose: {position: [%g, 0, 0]}}\n",
        x, x);
}

START_TEST(a_moveit_pair_loads_as_it_is)
{
    const char *folder = temp_folder();
    write_file(folder, "request.yaml", REQUEST);
    write_file(folder, "scene.yaml", scene_with_can_at(2));
    const rb_problem *problem =
        load_arm(folder, "snake: {joints: 2}\nmoveit_scene: scene.yaml\nmoveit_request: request.yaml");
    const rb_urdf_arm_settings *arm = rb_urdf_arm_settings_of(problem);
    ck_assert(problem->start[0] == 0 && problem->start[1] == 1.5);
    ck_assert(arm->goals->state[0] == 1 && arm->goals->state[1] == 0);
    const rb_solid *can = &arm->obstacles.items[0].solid;
    ck_assert_double_lt(rb_vec_distance(can->frame.origin, (rb_point){2, 0.1, 0}), 1e-12);
    ck_assert(can->kind == RB_CORE_CYLINDER && can->half.x == 0.05 && can->half.z == 0.2);
}

START_TEST(an_attached_object_moves_with_its_link)
{
    const char *folder = temp_folder();
    write_file(
        folder, "scene.yaml",
        text_of(
            "%srobot_state:\n  attached_collision_objects:\n  - link_name: tip\n    touch_links: [link2]\n"
            "    object: {id: pole, primitives: [{type: box, dimensions: [0.4, 0.01, 0.01]}]}\n",
            scene_with_can_at(1.15)));
    const char *keys = "snake: {joints: 2}\nmoveit_scene: scene.yaml\ngoal: {joints: 1}\nstart: ";
    assert_contains(arm_error(folder, text_of("%s0", keys)), "link 'pole' touches obstacle 'peg'");
    load_arm(folder, text_of("%s-1", keys));
}

START_TEST(a_folder_skips_a_colliding_pair_and_runs_the_rest)
{
    const char *folder = temp_folder();
    for (int i = 1; i <= 3; i++) {
        write_file(folder, text_of("set/request000%d.yaml", i), REQUEST);
        write_file(folder, text_of("set/scene000%d.yaml", i), scene_with_can_at(i == 2 ? 0.3 : 2));
    }
    write_file(folder, "set/a/b/c/d/e/scene.yaml", "");
    const char *file =
        write_file(folder, "e.yaml",
                   "trials: 1\nplanners: [rrt-connect]\n"
                   "problems: [{name: set, type: urdf-arm, snake: {joints: 2}, moveit_folder: set}]\n");
    const command_result run = run_rrtbench("run '%s' -j 1 --no-report -o '%s/out'", file, folder);
    assert_status(run, 0);
    assert_contains(run.err, "scene=0002");
    assert_contains(run.err, "set/a/b/c/d/e is skipped: it is more than 4 folders down");
    assert_contains(read_file(path_in(folder, "out/run.yaml")), "peg");
    const char *rows = read_file(path_in(folder, "out/trials.csv"));
    assert_contains(rows, "set[scene=0003]");
    assert_lacks(rows, "set[scene=0002]");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("urdf files");
    TCase *tests = tcase_create("urdf files");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_bad_urdf_says_what_to_change, 0, RB_COUNT_OF(BAD_ROBOTS));
    tcase_add_loop_test(tests, a_bad_query_says_what_to_change, 0, RB_COUNT_OF(BAD_QUERIES));
    tcase_add_test(tests, a_mimic_follows_and_a_continuous_joint_wraps);
    tcase_add_test(tests, a_moveit_pair_loads_as_it_is);
    tcase_add_test(tests, an_attached_object_moves_with_its_link);
    tcase_add_test(tests, a_folder_skips_a_colliding_pair_and_runs_the_rest);
    suite_add_tcase(suite, tests);
    return suite;
}
