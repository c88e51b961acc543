/* A URDF and its SRDF mean here what they mean to ROS, or a warning says otherwise. */
#include <stdlib.h>

#include "support/arm_fixture.h"
#include "support/command.h"
#include "support/suite.h"

#define BALL "<collision><geometry><sphere radius='0.05'/></geometry></collision>"
#define QUARTER_TURN "quat_xyzw='0 0 0.7071068 0.7071068'"
#define GANTRY "urdf: r.urdf\nstart: -1.5\ngoal: {joints: -1}\n"

/* A ball at the end of a link of length 1, on the joint `j`. */
static const char *one_joint(const char *type, const char *details)
{
    const char *folder = temp_folder();
    write_file(
        folder, "r.urdf",
        text_of(
            "<robot version='1.1'><link name='base'/>\n"
            "<link name='arm'><collision><origin xyz='1 0 0'/><geometry><sphere radius='0.05'/></geometry>"
            "</collision></link>\n"
            "<joint name='j' type='%s'><parent link='base'/><child link='arm'/>%s</joint></robot>",
            type, details));
    return folder;
}

static const char *gantry_with(const char *attributes, const char *more)
{
    const char *folder = temp_folder();
    write_file(folder, "r.urdf", gantry_urdf(attributes, more));
    return folder;
}

static const char *fixed_link(const char *name, const char *inside, const char *in_joint)
{
    return text_of(
        "<link name='%s'>%s</link><joint name='to_%s' type='fixed'><parent link='tool'/><child link='%s'/>%s"
        "</joint>",
        name, inside, name, name, in_joint);
}

/* ---- Elements and attributes ---- */

START_TEST(quaternions_turn_joints_and_shapes)
{
    const char *rod =
        "<collision><origin xyz='0.5 0 0' %s/><geometry><box size='%s'/></geometry></collision>";
    const char *link =
        _i == 0 ? fixed_link("rod", text_of(rod, "", "1 0.01 0.01"), "<origin " QUARTER_TURN "/>")
                : fixed_link("rod", text_of(rod, QUARTER_TURN, "2 0.01 0.01"), "<origin xyz='-0.5 0 0'/>");
    const rb_problem *problem = load_arm(gantry_with("version='1.1'", link),
                                         GANTRY "obstacles: [{sphere: {radius: 0.01, center: [0, 0.9, 0]}}]");
    ck_assert_str_eq(arm_warnings(), "");
    ck_assert(arm_collides(problem, STATE(0, 0, 0)));
    ck_assert(!arm_collides(problem, STATE(-0.9, 0.9, 0)));
}

START_TEST(what_cannot_be_read_as_meant_is_refused)
{
    assert_contains(arm_error(gantry_with("version='1.2'", ""), GANTRY),
                    "r.urdf:1: this is URDF version '1.2'");
    assert_contains(
        arm_error(gantry_with("version='1.1'", fixed_link("c", "", "<origin rpy='0 0 1' " QUARTER_TURN "/>")),
                  GANTRY),
        "r.urdf:7: give either rpy or quat_xyzw");
    assert_contains(
        arm_error(gantry_with("version='1.1'", fixed_link("c", "", "<origin quat_xyzw='0 0 0 0'/>")), GANTRY),
        "r.urdf:7: the quaternion is zero");
}

static const struct {
    const char *in_link, *in_joint, *warning;
} SLIPS[] = {
    {"<colision/>", "",
     "r.urdf:7: ignoring the unknown <link> element 'colision'; did you mean 'collision'?"},
    {"", "<origin zyx='1 0 0'/>", "r.urdf:7: ignoring the unknown <origin> attribute 'zyx'"},
    {"", "<origin xyz='0 0 1'/><origin rpy='0 0 1'/>", "ignoring a second <origin> in one <joint>"},
    {"", "<origin>0 0 1</origin>", "ignoring the text '0' in <origin>"},
    {"", "<origin " QUARTER_TURN "/>", "ROS ignores it unless the file has <robot version=\"1.1\">"},
    {"<origin xyz='0 0 1'/>" BALL, "", "unknown <link> element 'origin'"},
    {"<collision><geometry><box size='1 1 1' scale='2'/></geometry></collision>", "",
     "<box> attribute 'scale'"},
    {"<visual/>", "", "r.urdf:7: links that move but have no <collision> shape can hit nothing: 'c'"},
};

START_TEST(a_slip_is_warned_of)
{
    load_arm(gantry_with("", fixed_link("c", SLIPS[_i].in_link, SLIPS[_i].in_joint)), GANTRY);
    assert_contains(arm_warnings(), SLIPS[_i].warning);
}

START_TEST(what_has_no_bearing_is_passed_over_in_silence)
{
    const char *link =
        fixed_link("c", "<inertial><mass value='1'/></inertial><visual><any thing='1'/></visual>" BALL,
                   "<dynamics damping='1'/><axis xyz='0 0 1'/><limit effort='1' velocity='1'/>");
    load_arm(gantry_with("xmlns:xacro='x'", text_of("%s<gazebo><a>b</a></gazebo><transmission/>", link)),
             GANTRY);
    ck_assert_str_eq(arm_warnings(), "");
}

START_TEST(a_bare_link_that_has_a_length_is_warned_of)
{
    const char *links = "<link name='boom'/><link name='hand'>" BALL "</link>"
                        "<joint name='p' type='continuous'><parent link='tool'/><child link='boom'/></joint>"
                        "<joint name='q' type='continuous'><parent link='boom'/><child link='hand'/>"
                        "<origin xyz='0 1 0'/></joint>";
    load_arm(gantry_with("", links), GANTRY);
    assert_contains(arm_warnings(), "can hit nothing: 'boom'\n");
}

START_TEST(a_body_is_solid_where_its_parts_are_shapes)
{
    const char *folder = gantry_with("", "");
    const char *keys = "urdf: r.urdf\ngoal: {joints: -1.5}\nedges: sampled\nresolution: 5\n"
                       "obstacles: [{name: block, body: [{box: {size: 1}}], position: [1, 0, 0]}]\n";
    const rb_problem *problem = load_arm(folder, keys);
    ck_assert(arm_collides(problem, STATE(1, 0, 0)) && !arm_collides(problem, STATE(0, 0, 0)));
    ck_assert(!rb_edge_free(open_trial(problem, 0), STATE(0, 0, 0), STATE(1, 0, 0)));
    assert_contains(arm_error(folder, text_of("%sstart: [1, 0, 0]", keys)),
                    "link 'tool' is inside obstacle 'block'");
    load_arm(folder, text_of("%sstart: [1, 0, 0]\nignore_pairs: [[tool, block]]", keys));
}

/* ---- Limits ---- */

#define SOFT \
    "<axis xyz='0 0 1'/><limit lower='-3' upper='1'/><safety_controller soft_lower_limit='-2' " \
    "soft_upper_limit='2'/>"

START_TEST(soft_limits_are_obeyed_on_request)
{
    const char *folder = one_joint("revolute", SOFT);
    ck_assert_double_eq(load_arm(folder, "urdf: r.urdf\ngoal: {joints: -1.9}")->space.lower[0], -3);
    ck_assert_str_eq(arm_warnings(), "");
    load_arm(folder,
             _i ? "urdf: r.urdf\nstart: -2.5\ngoal: {joints: 0}" : "urdf: r.urdf\ngoal: {joints: -2.5}");
    assert_contains(arm_warnings(), "problem.yaml:2: joint 'j' is outside its soft limits, -2 to 2");
    const rb_space *space = &load_arm(folder, "urdf: r.urdf\nlimits: soft\ngoal: {joints: 0}")->space;
    ck_assert(space->lower[0] == -2 && space->upper[0] == 1);
    assert_contains(arm_error(folder, "urdf: r.urdf\nlimits: soft\ngoal: {joints: -2.5}"),
                    "outside the soft limits");
}

START_TEST(a_huge_angle_means_no_limit)
{
    const char *huge = (const char *[]){"1e16", "999999", "1.79769e+308", "inf"}[_i];
    const char *folder =
        one_joint("revolute", text_of("<axis xyz='0 0 1'/><limit lower='-%s' upper='%s'/>", huge, huge));
    const rb_problem *problem = load_arm(folder, "urdf: r.urdf\nstart: 3\ngoal: {joints: -3}");
    ck_assert_double_eq_tol(rb_space_distance(&problem->space, STATE(3), STATE(-3)), RB_TAU - 6, 1e-12);
}

START_TEST(an_unlimited_slide_is_bounded_round_the_problem)
{
    const char *folder = one_joint("prismatic", "<limit lower='0' upper='1e16'/>");
    const char *keys =
        "urdf: r.urdf\ngoal: {joints: 5}\nobstacles: [{sphere: {radius: 1, center: [20, 3, 0]}}]\n";
    const rb_space *space = &load_arm(folder, keys)->space;
    ck_assert(space->lower[0] == 0 && space->upper[0] == 24);
    assert_contains(arm_warnings(), "joint 'j' has no limits");
    ck_assert_double_eq(load_arm(folder, text_of("%sjoint_limits: {j: [0, 7]}", keys))->space.upper[0], 7);
    ck_assert_str_eq(arm_warnings(), "");
}

START_TEST(limits_that_do_nothing_are_warned_of)
{
    load_arm(one_joint("continuous", "<axis xyz='0 0 1'/><limit lower='-1' upper='1'/>"),
             "urdf: r.urdf\ngoal: {joints: 2}");
    assert_contains(arm_warnings(), "ignoring the limits of a continuous joint");
    load_arm(one_joint("revolute", "<axis xyz='0 0 1'/><limit effort='1'/>"),
             "urdf: r.urdf\ngoal: {joints: 0}");
    assert_contains(arm_warnings(), "joint 'j' is planned, but cannot move");
}

/* ---- Planar and floating joints ---- */

static void assert_ball_at(const rb_problem *problem, const double *state, rb_point expected)
{
    const rb_kinematic_model *model = rb_urdf_arm_settings_of(problem)->model;
    rb_frame frames[16];
    rb_urdf_verifier_frames(model, state, frames);
    const rb_point ball =
        rb_frame_apply(&frames[rb_robot_link(&model->settings.robot, "arm")], (rb_point){1, 0, 0});
    ck_assert_double_lt(rb_vec_distance(ball, expected), 1e-6);
}

START_TEST(a_planar_base_drives_round_a_wall)
{
    const rb_problem *problem = load_arm(
        one_joint("planar", ""), "urdf: r.urdf\nstart: {j: [-3, 0, 1.5707963]}\ngoal: {joints: [3, 0, 0]}\n"
                                 "weights: {j/theta: 0.5}\nobstacles: [{box: {size: [0.1, 9, 1]}}]");
    ck_assert_str_eq(planned_joints(problem), "j/x j/y j/theta");
    assert_ball_at(problem, problem->start, (rb_point){-3, 1, 0});
    ck_assert_double_eq_tol(rb_space_distance(&problem->space, STATE(0, 0, 0), STATE(0, 1, 2)), sqrt(2),
                            1e-12);
    const rb_trial_spec spec = planner_spec(problem, "rrt-connect", "");
    ck_assert_int_eq(run_spec(&spec).status, RB_SOLVED);
}

START_TEST(a_planar_joint_moves_across_its_axis)
{
    const rb_problem *problem =
        load_arm(one_joint("planar", "<axis xyz='0 1 0'/>"), "urdf: r.urdf\ngoal: {joints: 1}");
    assert_ball_at(problem, STATE(1, 2, RB_PI / 2), (rb_point){1, 0, -3});
}

START_TEST(a_floating_base_takes_a_quaternion)
{
    /* The second turns x straight down, where yaw and roll are one. */
    const char *turn = _i ? "-0.5, 0.5, 0.5, 0.5" : "0.5, 0.5, 0.5, 0.5";
    const rb_problem *problem =
        load_arm(one_joint("floating", ""),
                 text_of("urdf: r.urdf\nstart: {j: [1, 2, 3, %s]}\ngoal: {joints: 0}", turn));
    ck_assert_str_eq(planned_joints(problem), "j/trans_x j/trans_y j/trans_z j/yaw j/pitch j/roll");
    assert_ball_at(problem, problem->start, _i ? (rb_point){1, 2, 2} : (rb_point){1, 3, 3});
}

/* ---- Packages and units ---- */

static const char TRIANGLE[] = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
static const char MESH_LINK[] =
    "<collision><geometry><mesh filename='package://kit/m.obj'/></geometry></collision>";
static const char MANIFEST[] = "<package><name>\n kit\n</name></package>";

static const struct {
    const char *package, *urdf_folder, *variable;
} PLACES[] = {
    {"checkout", "checkout/urdf", NULL},
    {"repository/parts", "repository/robot/urdf", NULL},
    {"workspace/src/group/checkout", "elsewhere", "ROS_PACKAGE_PATH"},
    {"workspace/share/kit", "elsewhere", "AMENT_PREFIX_PATH"},
};

START_TEST(a_package_is_found_by_its_own_name)
{
    const char *folder = temp_folder();
    write_file(folder, text_of("%s/package.xml", PLACES[_i].package), MANIFEST);
    write_file(folder, text_of("%s/m.obj", PLACES[_i].package), TRIANGLE);
    write_file(folder, "repository/robot/package.xml", "<package><name>robot</name></package>");
    write_file(folder, text_of("%s/r.urdf", PLACES[_i].urdf_folder),
               gantry_urdf("", fixed_link("c", MESH_LINK, "")));
    const char *file =
        write_file(folder, "p.yaml",
                   text_of("type: urdf-arm\nurdf: %s/r.urdf\ngoal: {joints: 1}", PLACES[_i].urdf_folder));
    if (PLACES[_i].variable) {
        assert_status(run_rrtbench("check '%s'", file), 2);
        setenv(PLACES[_i].variable, text_of("/nowhere:%s/workspace", folder), 1);
    }
    const command_result check = run_rrtbench("check '%s' --resolved --set 'planners=[rrt]'", file);
    assert_status(check, 0);
    /* The record loads without the variable. */
    unsetenv("ROS_PACKAGE_PATH");
    unsetenv("AMENT_PREFIX_PATH");
    assert_status(run_rrtbench("check '%s' --resolved", write_file(folder, "record.yaml", check.out)), 0);
}

static const char INCH_TRIANGLE[] =
    "<?xml version='1.0'?><COLLADA xmlns='http://www.collada.org/2005/11/COLLADASchema' version='1.4.1'>"
    "<asset><unit meter='0.0254'/><up_axis>Z_UP</up_axis></asset><library_geometries><geometry id='g'><mesh>"
    "<source id='p'><float_array id='a' count='9'>0 0 0 10 0 0 0 10 0</float_array><technique_common>"
    "<accessor source='#a' count='3' stride='3'><param name='X' type='float'/><param name='Y' type='float'/>"
    "<param name='Z' type='float'/></accessor></technique_common></source><vertices id='v'>"
    "<input semantic='POSITION' source='#p'/></vertices><triangles count='1'>"
    "<input semantic='VERTEX' source='#v' offset='0'/><p>0 1 "
    "2</p></triangles></mesh></geometry></library_geometries>"
    "<library_visual_scenes><visual_scene id='s'><node><instance_geometry url='#g'/></node></visual_scene>"
    "</library_visual_scenes><scene><instance_visual_scene url='#s'/></scene></COLLADA>";

START_TEST(a_collada_unit_counts_in_a_urdf_and_not_in_a_scene)
{
    const char *folder = gantry_with(
        "", fixed_link("c", "<collision><geometry><mesh filename='m.dae'/></geometry></collision>", ""));
    write_file(folder, "m.dae", INCH_TRIANGLE);
    write_file(
        folder, "s.yaml",
        "world: {collision_objects: [{id: m, meshes: [{resource: m.dae, dimensions: [0.1, 0.1, 0.1]}]}]}");
    const rb_urdf_arm_settings *arm =
        rb_urdf_arm_settings_of(load_arm(folder, GANTRY "moveit_scene: s.yaml"));
    assert_contains(arm_warnings(), "unit of 0.0254 m is applied");
    const rb_robot *robot = &arm->model->settings.robot;
    ck_assert_double_eq_tol(rb_object_bounds(robot->links[rb_robot_link(robot, "c")].shapes.items).upper.x,
                            0.254, 1e-6);
    ck_assert_double_eq_tol(rb_object_bounds(arm->obstacles.items).upper.x, 1, 1e-6);
}

/* ---- SRDF ---- */

static const char *mixed_with_srdf(const char *body)
{
    const char *folder = temp_folder();
    write_mixed_robot(folder);
    write_file(folder, "r.srdf", text_of("<robot>\n%s</robot>", body));
    return folder;
}

#define MIXED "urdf: mixed.urdf\nsrdf: r.srdf\nself_collision: false\n"

static const struct {
    const char *members, *planned;
} GROUPS[] = {
    {"<joint name='wrist'/><joint name='turn'/>", "turn wrist"},
    {"<link name='boom'/><link name='tool'/>", "lift"},
    {"<chain base_link='cart' tip_link='tool'/>", "turn lift wrist"},
    {"<chain base_link='finger' tip_link='cart'/>", "turn lift wrist grip"},
    {"<group name='inner'/><joint name='rail'/>", "rail lift"},
    {"<chain base_link='cart' tip_link='tool'/><passive_joint name='lift'/>", "turn wrist"},
};

START_TEST(a_group_picks_the_planned_joints)
{
    const char *folder = mixed_with_srdf(
        text_of("<group name='g'>%s</group><group name='inner'><joint name='lift'/><group name='g'/></group>",
                GROUPS[_i].members));
    ck_assert_str_eq(planned_joints(load_arm(folder, MIXED "group: g\ngoal: {joints: 0}")),
                     GROUPS[_i].planned);
    assert_contains(arm_error(folder, MIXED "group: iner\ngoal: {joints: 0}"),
                    "problem.yaml:4: unknown group 'iner'; did you mean 'inner'?");
}

START_TEST(named_states_give_the_start_and_the_goal)
{
    const char *folder =
        mixed_with_srdf("<group name='arm'><joint name='turn'/><joint name='lift'/></group>\n"
                        "<group_state name='home' group='arm'><joint name='turn' value='1'/><joint "
                        "name='lift' value='-1'/></group_state>\n"
                        "<group_state name='home' group='hand'><joint name='grip' value='0'/></group_state>\n"
                        "<group_state name='up' group='arm'><joint name='turn' value='0'/><joint name='lift' "
                        "value='0.5'/></group_state>");
    const rb_problem *problem = load_arm(folder, _i ? MIXED "start: arm/home\ngoal: {joints: up}"
                                                    : MIXED "group: arm\nstart: home\ngoal: {joints: up}");
    ck_assert_str_eq(planned_joints(problem), "turn lift");
    ck_assert(problem->start[0] == 1 && problem->start[1] == -1 && arm_at_goal(problem, STATE(0, 0.5)));
    assert_contains(arm_error(folder, MIXED "start: home\ngoal: {joints: up}"),
                    "2 groups have a state 'home'");
    assert_contains(arm_error(folder, MIXED "goal: {joints: upp}"), "did you mean 'up'?");
}

START_TEST(a_virtual_joint_is_planned_only_if_asked_for)
{
    const char *folder = gantry_with("", "");
    write_file(
        folder, "r.srdf",
        "<robot><virtual_joint name='v' type='planar' parent_frame='odom' child_link='base'/>"
        "<group name='all'><joint name='v'/><joint name='z'/></group>"
        "<joint_property joint_name='v' property_name='angular_distance_weight' value='0.25'/></robot>");
    const char *keys =
        "urdf: r.urdf\nsrdf: r.srdf\nobstacles: [{sphere: {radius: 0.1, center: [5, 1, 0]}}]\n";
    const rb_problem *problem = load_arm(
        folder, text_of("%sstart: {v: [5, 0, 1.5707963], x: 0, y: 0, z: 0}\ngoal: {joints: -1}", keys));
    ck_assert_str_eq(planned_joints(problem), "x y z");
    ck_assert(arm_collides(problem, STATE(1, 0, 0)) && !arm_collides(problem, STATE(0, 1, 0)));
    problem = load_arm(folder, text_of("%sgroup: all\ngoal: {joints: 1}", keys));
    ck_assert_str_eq(planned_joints(problem), "v/x v/y v/theta z");
    ck_assert_double_eq(rb_space_scale(&problem->space, 2), 0.25);
}

#define BASE_JOINT(attributes) "<virtual_joint name='v' child_link='base' " attributes "/>"

static const struct {
    const char *srdf, *joints, *warning;
} LOOSE_SRDFS[] = {
    {BASE_JOINT("type='Planar' parent_frame='odom'"), "v/x v/y v/theta x", "has no limits"},
    {BASE_JOINT("type='planar' parent_frame='base'"), "x", "one of the robot's links"},
    {BASE_JOINT("type='flat' parent_frame='odom'"), "x", "fixed, planar or floating"},
    {BASE_JOINT("type='planar'"), "x", "needs a name and a parent_frame"},
    {"<group name='g'><joint name='y'/></group>", "x", "this second group 'g'"},
};

START_TEST(a_loosely_written_srdf_is_read_as_moveit_reads_it)
{
    const char *folder = gantry_with("", "");
    write_file(folder, "r.srdf",
               text_of("<robot><group name='g'><joint name='v'/><joint name='x'/></group>%s</robot>",
                       LOOSE_SRDFS[_i].srdf));
    const rb_problem *problem = load_arm(folder, "urdf: r.urdf\nsrdf: r.srdf\ngroup: g\ngoal: {joints: 1}");
    ck_assert_str_eq(planned_joints(problem), LOOSE_SRDFS[_i].joints);
    assert_contains(arm_warnings(), LOOSE_SRDFS[_i].warning);
}

START_TEST(a_named_state_gives_each_value_once)
{
    const char *folder = gantry_with("", "");
    write_file(folder, "r.srdf",
               text_of("<robot>" BASE_JOINT(
                           "type='planar' parent_frame='odom'") "<group_state name='s'>"
                                                                "<joint name='x' value='1'/><joint name='%s' "
                                                                "value='0.5'/></group_state></robot>",
                       _i ? "x" : "v"));
    assert_contains(arm_error(folder, "urdf: r.urdf\nsrdf: r.srdf\ngoal: {joints: s}"),
                    _i ? "already has a value" : "takes several numbers");
}

START_TEST(only_a_newer_version_is_refused)
{
    assert_contains(arm_error(gantry_with("version='1.10'", ""), GANTRY), "this is URDF version '1.10'");
    load_arm(gantry_with("version='1.0.0'", ""), GANTRY);
    assert_contains(arm_warnings(), "ignoring the version '1.0.0'");
}

START_TEST(an_srdf_of_another_robot_is_warned_of)
{
    load_arm(mixed_with_srdf("<disable_collisions link1='p' link2='q'/><disable_colisions/>"),
             MIXED "goal: {joints: 0}");
    assert_contains(arm_warnings(), "r.srdf:1: this SRDF names none of the robot's links");
    assert_contains(arm_warnings(), "did you mean 'disable_collisions'?");
}

START_TEST(check_says_what_was_loaded)
{
    const char *file =
        write_file(gantry_with("", ""), "p.yaml",
                   "type: urdf-arm\nurdf: r.urdf\nstart: {x: 1, y: 0, z: 0.5}\ngoal: {joints: {x: 2}}\n"
                   "obstacles: [{name: post, cylinder: {radius: 0.1, length: 3}}]");
    const command_result check = run_rrtbench("check '%s'", file);
    assert_contains(check.out, "x: slides from -2 to 2\n");
    assert_contains(check.out, "held joints: y = 0, z = 0.5\n");
    assert_contains(check.out, "obstacle 'post': cylinder of radius 0.1 and length 3 at [0, 0, 0]\n");
    assert_contains(check.out, "obstacles: from [-0.1, -0.1, -1.5] to [0.1, 0.1, 1.5]\n");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("urdf meaning");
    TCase *tests = tcase_create("urdf meaning");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, quaternions_turn_joints_and_shapes, 0, 2);
    tcase_add_test(tests, what_cannot_be_read_as_meant_is_refused);
    tcase_add_loop_test(tests, a_slip_is_warned_of, 0, RB_COUNT_OF(SLIPS));
    tcase_add_test(tests, what_has_no_bearing_is_passed_over_in_silence);
    tcase_add_test(tests, a_bare_link_that_has_a_length_is_warned_of);
    tcase_add_test(tests, a_body_is_solid_where_its_parts_are_shapes);
    tcase_add_loop_test(tests, soft_limits_are_obeyed_on_request, 0, 2);
    tcase_add_loop_test(tests, a_huge_angle_means_no_limit, 0, 4);
    tcase_add_test(tests, an_unlimited_slide_is_bounded_round_the_problem);
    tcase_add_test(tests, limits_that_do_nothing_are_warned_of);
    tcase_add_test(tests, a_planar_base_drives_round_a_wall);
    tcase_add_test(tests, a_planar_joint_moves_across_its_axis);
    tcase_add_loop_test(tests, a_floating_base_takes_a_quaternion, 0, 2);
    tcase_add_loop_test(tests, a_package_is_found_by_its_own_name, 0, RB_COUNT_OF(PLACES));
    tcase_add_test(tests, a_collada_unit_counts_in_a_urdf_and_not_in_a_scene);
    tcase_add_loop_test(tests, a_group_picks_the_planned_joints, 0, RB_COUNT_OF(GROUPS));
    tcase_add_loop_test(tests, named_states_give_the_start_and_the_goal, 0, 2);
    tcase_add_test(tests, a_virtual_joint_is_planned_only_if_asked_for);
    tcase_add_loop_test(tests, a_loosely_written_srdf_is_read_as_moveit_reads_it, 0,
                        RB_COUNT_OF(LOOSE_SRDFS));
    tcase_add_loop_test(tests, a_named_state_gives_each_value_once, 0, 2);
    tcase_add_test(tests, only_a_newer_version_is_refused);
    tcase_add_test(tests, an_srdf_of_another_robot_is_warned_of);
    tcase_add_test(tests, check_says_what_was_loaded);
    suite_add_tcase(suite, tests);
    return suite;
}
