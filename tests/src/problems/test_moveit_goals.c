/* Which states meet a MoveIt request's goals, and that planners can find such states. The robot is a gantry
 * with a wrist that turns about x, then y, then z, so a state is the hand's position and its Euler angles. */
#include "support/arm_fixture.h"
#include "support/suite.h"

#define START \
    "start_state: {is_diff: true, joint_state: {name: [x, y, z, rx, ry, rz], position: [-1, -1, -1, 0, 0, " \
    "0]}}\n"
#define POSE(x, y, z) "{position: [" #x ", " #y ", " #z "]}"
#define REGION(type, sizes, pose) \
    "constraint_region: {primitives: [{type: " type ", dimensions: [" sizes "]}], primitive_poses: [" pose \
    "]}"
#define POSITION(fields) "position_constraints: [{link_name: hand, " fields "}]"
#define NEAR(x, y, z) REGION("sphere", "0.01", POSE(x, y, z))
#define WITHIN(x, y, z) \
    "absolute_x_axis_tolerance: " #x ", absolute_y_axis_tolerance: " #y ", absolute_z_axis_tolerance: " #z
#define ORIENTATION(fields) "orientation_constraints: [{link_name: hand, " fields "}]"
#define UPRIGHT "orientation: [0, 0, 0, 1], "
#define ABOUT_X "[0.7071068, 0, 0, 0.7071068]"
#define ABOUT_Z "[0, 0, 0.7071068, 0.7071068]"
#define JOINT(name, value, below, above) \
    "{joint_name: " #name ", position: " #value ", tolerance_below: " #below ", tolerance_above: " #above "}"
#define TETRAHEDRON \
    "vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], triangles: [[0, 1, 2], [0, 1, 3], [0, 2, 3], " \
    "[1, 2, 3]]"

static const char *folder_with(const char *request)
{
    const char *folder = temp_folder(), *wrist = "";
    const char *const links[] = {"tool", "c", "d", "hand"}, *const axes[] = {"1 0 0", "0 1 0", "0 0 1"};
    for (int i = 0; i < 3; i++)
        wrist = text_of(
            "%s<link name='%s'/><joint name='r%c' type='continuous'><parent link='%s'/><child link='%s'/>"
            "<axis xyz='%s'/></joint>",
            wrist, links[i + 1], "xyz"[i], links[i], links[i + 1], axes[i]);
    const char *shadow = "<link name='shadow'/><joint name='follow' type='prismatic'><parent link='base'/>"
                         "<child link='shadow'/><mimic joint='x' multiplier='-2' offset='1'/></joint>";
    write_file(folder, "r.urdf", gantry_urdf("", text_of("%s%s", wrist, shadow)));
    write_file(folder, "r.srdf",
               "<robot><group name='all'><chain base_link='base' tip_link='hand'/></group>"
               "<group name='level'><joint name='x'/><joint name='y'/></group></robot>");
    write_file(folder, "scene.yaml",
               "world: {collision_objects: [{id: shelf, pose: {position: [1, 1, -1], orientation: " ABOUT_Z
               "},\n"
               "  primitives: [{type: box, dimensions: [0.2, 0.2, 0.2]}]}]}\n"
               "robot_state: {attached_collision_objects: [{link_name: hand, object: {id: pen, pose: " POSE(
                   0, 0, 0.2) ",\n"
                              "  primitives: [{type: sphere, dimensions: [0.01]}], subframe_names: [nib], "
                              "subframe_poses: [" POSE(0.1, 0, 0) "]}}]}");
    write_file(folder, "request.yaml", request);
    return folder;
}

#define KEYS "urdf: r.urdf\nsrdf: r.srdf\nmoveit_scene: scene.yaml\nmoveit_request: request.yaml"

static const char *request_for(const char *group, const char *goals)
{
    return text_of(START "group_name: '%s'\ngoal_constraints: [{%s}]", group, goals);
}

static const rb_problem *load_goals(const char *goals)
{
    return load_arm(folder_with(request_for("all", goals)), KEYS);
}

static const struct {
    const char *goals;
    double in[6], out[6];
} GOALS[] = {
    /* Joints */
    {"joint_constraints: [" JOINT(x, 1, 0.1, 0.5) "]", {1.45, 2}, {0.85}},
    {"joint_constraints: [" JOINT(x, 1, 0.1, 0.5) ", " JOINT(y, 0, 0, 0) "]", {0.95}, {1, 0.01}},
    {"joint_constraints: [" JOINT(x, 1, 1, 1) ", " JOINT(x, 0, 1, 0.2) "]", {0.1}, {0.3}},
    {"joint_constraints: [" JOINT(x, 2.5, 0.6, 1e308) "]", {1.95}, {1.85}},
    {"joint_constraints: [" JOINT(rz, 3, 0, 0.5) "]", {0, 0, 0, 0, 0, -3}, {0, 0, 0, 0, 0, 2.9}},
    {"joint_constraints: [" JOINT(follow, 0, 1, 0) "]", {0.9}, {0.4}},
    /* Regions */
    {POSITION(REGION("box", "2, 0.2, 0.02", "{position: [0, 0, 1], orientation: " ABOUT_Z "}")),
     {0.09, 0.99, 1},
     {0.5, 0, 1}},
    {POSITION(REGION("box", "100, 100, 100", POSE(51.9, 0, 0))), {1.95}, {1.85}},
    {POSITION(REGION("cylinder", "2, 0.1", POSE(0, 0, 0))), {0.07, 0.07, 0.99}, {0.08, 0.08, 0}},
    {POSITION(REGION("cone", "1, 0.5", POSE(0, 0, 0))), {0.45, 0, -0.45}, {0.1, 0, 0.4}},
    {POSITION("constraint_region: {meshes: [{" TETRAHEDRON "}], mesh_poses: [" POSE(0, 0, 1) "]}"),
     {0.3, 0.3, 1.3},
     {0.4, 0.4, 1.4}},
    {POSITION("constraint_region: {primitives: [{type: 2, dimensions: [0.1]}, {type: 2, dimensions: [0.1]}], "
              "primitive_poses: [" POSE(9, 0, 0) ", " POSE(0, 1, 0) "]}"),
     {0, 1.09},
     {0, 1.11}},
    /* Offsets and frames */
    {POSITION("target_point_offset: [0, 0, 0.3], " NEAR(1, 0, 0)), {1, 0.3, 0, RB_PI / 2}, {1, 0, 0}},
    {POSITION("header: {frame_id: shelf}, " NEAR(0.5, 0, 0)), {1, 1.5, -1}, {1.5, 1, -1}},
    {POSITION("header: {frame_id: b}, " NEAR(0, 0, 1)), {1.7, -0.4, 1}, {0, 0, 0}},
    {"position_constraints: [{link_name: pen/nib, " NEAR(0, 0, 0) "}]", {-0.1, 0, -0.2}, {0, 0, 0}},
    /* Orientations */
    {ORIENTATION(UPRIGHT WITHIN(0.01, 0.01, 3.15)), {0, 0, 0, 0, 0, 3}, {0, 0, 0, 0.02, 0, 3}},
    {ORIENTATION(UPRIGHT WITHIN(0.5, 0.2, 0.3)), {0, 0, 0, 0.49, -0.19, 0.29}, {0, 0, 0, 0.49, -0.21, 0.29}},
    {ORIENTATION(UPRIGHT WITHIN(3.15, 0.01, 0.01)), {0, 0, 0, RB_PI}, {0, 0, 0, 3, 0, 0.02}},
    {ORIENTATION(UPRIGHT WITHIN(0.01, 1.6, 0.5)), {0, 0, 0, 0.4, RB_PI / 2}, {0, 0, 0, 0.4, RB_PI / 2, 0.2}},
    /* Euler angles are about the wanted orientation's axes, and a rotation vector is along the header's. */
    {ORIENTATION("orientation: " ABOUT_X ", " WITHIN(0.01, 0.01, 1)),
     {0, 0, 0, RB_PI / 2, 0, 0.9},
     {0, 0, 0, RB_PI / 2, 0.9}},
    {ORIENTATION("orientation: " ABOUT_X ", parameterization: 1, " WITHIN(0.01, 0.01, 1)),
     {0, 0, 0, RB_PI / 2, 0.9},
     {0, 0, 0, RB_PI / 2, 0, 0.9}},
    {ORIENTATION(UPRIGHT "parameterization: 1, " WITHIN(0.01, 3.15, 0.01)),
     {0, 0, 0, 0, RB_PI},
     {0, 0, 0, RB_PI}},
    {ORIENTATION("header: {frame_id: shelf}, " UPRIGHT WITHIN(0.1, 0.1, 0.1)), {0, 0, 0, 0, 0, 1.6}, {0}},
    /* Mixed, and several */
    {POSITION("target_point_offset: [0.5, 0, 0], " NEAR(1, 0, 0)) ", " ORIENTATION(
         UPRIGHT WITHIN(0.01, 0.01, 3.15)) ", joint_constraints: [" JOINT(y, 0.5, 0.05, 0.05) "]",
     {1, 0.5, 0, 0, 0, -RB_PI / 2},
     {0.5}},
    {POSITION(NEAR(1, 0, 0)) "}, {joint_constraints: [" JOINT(y, 1, 0.1, 0.1) "]", {0, 1}, {0}},
    {POSITION(NEAR(1, 0, 0)) "}, {joint_constraints: [" JOINT(y, 1, 0.1, 0.1) "]", {1}, {0}},
};

START_TEST(a_goal_holds_where_moveit_says)
{
    const rb_problem *problem = load_goals(GOALS[_i].goals);
    ck_assert(arm_at_goal(problem, GOALS[_i].in));
    ck_assert(!arm_at_goal(problem, GOALS[_i].out));
}

/* Round each sample too, so that the two sides are compared on both sides of the goal's boundary. */
START_TEST(most_samples_of_a_goal_succeed_and_lie_in_it)
{
    const rb_problem *problem = load_goals(GOALS[_i].goals);
    rb_trial *trial = open_trial(problem, 0);
    double state[6], other[6];
    int found = 0;
    for (int i = 0; i < 100; i++) {
        if (!rb_goal_sample(trial, state))
            continue;
        found++;
        ck_assert(problem->verifier->at_goal(problem, 0, state) && rb_at_goal(trial, state));
        ck_assert_uint_eq(rb_space_first_outside(&problem->space, state), 6);
        rb_sample(trial, other);
        rb_interpolate(trial, state, other, 0.003 * (i % 10) * (i % 10), other);
        ck_assert_int_eq(problem->verifier->at_goal(problem, 0, other), rb_at_goal(trial, other));
    }
    ck_assert_int_ge(found, 70);
}

START_TEST(planners_reach_each_goal)
{
    const rb_problem *problem = load_goals(GOALS[_i].goals);
    /* TS-RRT extends the node whose tip is nearest, whatever its joints are. */
    const bool suits_ts_rrt = problem->task && !rb_urdf_arm_settings_of(problem)->goals->middle;
    for (int k = 0; k < (suits_ts_rrt ? 3 : 2); k++) {
        const rb_trial_spec spec =
            planner_spec(problem, (const char *[]){"rrt-connect", "rrt", "ts-rrt"}[k], "");
        ck_assert_msg(run_spec(&spec).status == RB_SOLVED, "%s fails", spec.planner->name);
    }
}

static const char *whole_state(double x, double y, double z)
{
    return text_of(
        "joint_constraints: [{joint_name: x, position: %g, tolerance_above: 1e-4, tolerance_below: 1e-4}, "
        "{joint_name: y, position: %g}, {joint_name: z, position: %g}]",
        x, y, z);
}

START_TEST(narrow_goals_are_taken_in_turn_and_a_blocked_one_is_left_out)
{
    const char *goals =
        text_of("%s}, {%s}, {%s", whole_state(1, 0, 0), whole_state(1, 1, -1), whole_state(0, 1, 0));
    const rb_problem *problem = load_arm(folder_with(request_for("", goals)), KEYS);
    assert_contains(arm_warnings(), "leaving out this goal");
    rb_trial *trial = open_trial(problem, 0);
    double state[3];
    for (int i = 0; i < 4; i++)
        ck_assert(rb_goal_sample(trial, state) && state[i % 2] == 1 && state[1 - i % 2] == 0);
    assert_contains(arm_error(folder_with(request_for("", whole_state(1, 1, -1))), KEYS),
                    "the goal is in collision");
}

static const struct {
    const char *group, *goals, *planned;
} PLANNED[] = {
    {"level", POSITION(NEAR(1, 0, -1)), "x y"},
    {"level", "joint_constraints: [" JOINT(x, 1, 0, 0) ", " JOINT(z, -1.1, 0, 0.2) "]", "x y"},
    {"", "joint_constraints: [" JOINT(z, 1, 0, 0) "]", "z"},
    {"", "joint_constraints: [" JOINT(z, 1, 0, 0) "], " ORIENTATION(UPRIGHT WITHIN(1, 1, 1)), "z rx ry rz"},
    {"other", POSITION(NEAR(1, 0, 0)), "x y z rx ry rz"},
};

START_TEST(the_group_is_planned_or_else_what_the_goal_needs)
{
    const rb_problem *problem =
        load_arm(folder_with(request_for(PLANNED[_i].group, PLANNED[_i].goals)), KEYS);
    ck_assert_str_eq(planned_joints(problem), PLANNED[_i].planned);
    ck_assert_int_eq(strstr(arm_warnings(), "request.yaml:2: the SRDF has no group 'other'") != NULL,
                     _i == 4);
}

static const struct {
    const char *goals, *message;
} ERRORS[] = {
    {"name: empty", "request.yaml:3: this goal has no joint, position or orientation constraint"},
    {"joint_constraints: [" JOINT(z, 1, 0.1, 0.1) "]", "joint 'z' is not planned, and stays at -1"},
    {"joint_constraints: [" JOINT(x, 3, 0.5, 0) "]", "outside the limits of joint 'x'"},
    {"joint_constraints: [" JOINT(x, 1, 0, 0) ", " JOINT(x, 0, 0, 0.5) "]", "no one value meets"},
    {POSITION(NEAR(50, 0, 0)), "the goal cannot be reached"},
    {POSITION(REGION("box", "1, 1, 0", POSE(0, 0, 0))), "needs a volume"},
    {POSITION("constraint_region: {meshes: [{vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], "
              "triangles: [[0, 1, 2], [0, 1, 3], [0, 2, 3]]}], mesh_poses: [{}]}"),
     "must be closed and convex"},
    {POSITION(REGION("sphere", "1", "")), "needs its pose"},
};

START_TEST(a_goal_that_cannot_be_met_is_refused)
{
    assert_contains(arm_error(folder_with(request_for("level", ERRORS[_i].goals)), KEYS), ERRORS[_i].message);
}

START_TEST(what_is_not_honoured_is_warned_of_unless_it_is_empty)
{
    const char *request = request_for("all", POSITION(NEAR(1, 0, 0)) ", visibility_constraints: []");
    load_arm(folder_with(
                 text_of("%s\nplanner_id: a\npath_constraints: {name: '', joint_constraints: []}", request)),
             KEYS);
    assert_lacks(arm_warnings(), "request.yaml");
    load_arm(folder_with(text_of("%s\npath_constraints: {" ORIENTATION(UPRIGHT) "}\ngroupname: a", request)),
             KEYS);
    assert_contains(arm_warnings(), "request.yaml:4: ignoring 'path_constraints'");
    assert_contains(arm_warnings(), "did you mean 'group_name'?");
}

START_TEST(the_task_space_is_that_of_the_first_goal_that_is_kept)
{
    const char *goals =
        "}, {" POSITION(NEAR(50, 0, 0)) "}, {" POSITION("target_point_offset: [0, 0, 0.5], " NEAR(1, 0, 0));
    const rb_problem *problem = load_arm(folder_with(request_for("all", goals)), KEYS "\ntip_link: tool");
    assert_contains(arm_warnings(), "no joint, position or orientation constraint, so it is left out");
    assert_contains(arm_warnings(), "ignoring `tip_link`");
    const rb_point tip = problem->task->tip(open_trial(problem, 0)->checker, STATE(1, 0, -0.5, 0, 0, 0));
    ck_assert_double_le(rb_vec_distance(tip, problem->task->goal(problem, 0)), 1e-9);
}

START_TEST(an_infinite_tolerance_is_no_bound)
{
    const char *goal =
        ORIENTATION(UPRIGHT WITHIN(0.1, 0.1, .inf)) ", joint_constraints: [" JOINT(x, 1, 0, .inf) "]";
    const rb_problem *problem = load_arm(folder_with(request_for("all", goal)), KEYS);
    ck_assert(arm_at_goal(problem, STATE(2, 0, 0, 0, 0, 3)));
    ck_assert(!arm_at_goal(problem, STATE(0.9, 0, 0, 0, 0, 3)) &&
              !arm_at_goal(problem, STATE(2, 0, 0, 0.2, 0, 3)));
}

START_TEST(our_own_keys_take_a_tolerance_for_each_joint_or_axis)
{
    const char *folder = folder_with("");
    const rb_problem *problem = load_arm(
        folder,
        "urdf: r.urdf\ngoal: {joints: {x: 1, rx: !degrees 90}, joint_tolerance: [0.5, !radians pi/100]}");
    ck_assert(arm_at_goal(problem, STATE(1.4, 1.6)) && !arm_at_goal(problem, STATE(1, 1.61)));
    problem =
        load_arm(folder, "urdf: r.urdf\ntip_link: hand\n"
                         "goal: {tip: [1, 0, 0], orientation: [0, 0, 0, 1], angle_tolerance: [0.1, 0.1, 4]}");
    ck_assert(arm_at_goal(problem, STATE(1, 0, 0, 0, 0, 3)) &&
              !arm_at_goal(problem, STATE(1, 0, 0, 0.2, 0, 0)));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("moveit goals");
    TCase *tests = tcase_create("moveit goals");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_goal_holds_where_moveit_says, 0, RB_COUNT_OF(GOALS));
    tcase_add_loop_test(tests, most_samples_of_a_goal_succeed_and_lie_in_it, 0, RB_COUNT_OF(GOALS));
    tcase_add_loop_test(tests, planners_reach_each_goal, 0, RB_COUNT_OF(GOALS));
    tcase_add_test(tests, narrow_goals_are_taken_in_turn_and_a_blocked_one_is_left_out);
    tcase_add_loop_test(tests, the_group_is_planned_or_else_what_the_goal_needs, 0, RB_COUNT_OF(PLANNED));
    tcase_add_loop_test(tests, a_goal_that_cannot_be_met_is_refused, 0, RB_COUNT_OF(ERRORS));
    tcase_add_test(tests, what_is_not_honoured_is_warned_of_unless_it_is_empty);
    tcase_add_test(tests, an_infinite_tolerance_is_no_bound);
    tcase_add_test(tests, the_task_space_is_that_of_the_first_goal_that_is_kept);
    tcase_add_test(tests, our_own_keys_take_a_tolerance_for_each_joint_or_axis);
    suite_add_tcase(suite, tests);
    return suite;
}
