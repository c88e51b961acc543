/* Where a MoveIt scene puts things, and what may touch what. A gantry's ball is the probe. */
#include <zlib.h>

#include "support/arm_fixture.h"
#include "support/suite.h"

#define BALL "primitives: [{type: sphere, dimensions: [0.1]}]"
#define AT(x, y, z) "{position: [" #x ", " #y ", " #z "], orientation: [0, 0, 0, 1]}"
#define BALL_AT(x, y, z) BALL ", primitive_poses: [" AT(x, y, z) "]"
#define WORLD(objects) "world: {collision_objects: [" objects "]}\n"
#define CUP "{id: cup, " BALL_AT(1, 0, 0) "}"
#define QUARTER_TURN "[0, 0, 0.7071068, 0.7071068]"
#define WORLD_IN_BASE(header) \
    "fixed_frame_transforms: [{" header "child_frame_id: base, transform: {translation: [0, 1, 0]}}]"
#define QUERY "start: -1.5\ngoal: {joints: -1.4}\n"

/* The gantry also has a post, a ball that is fixed at (0, 0, 1). */
static const char *folder_with(const char *scene)
{
    const char *folder = temp_folder();
    write_file(
        folder, "r.urdf",
        gantry_urdf(
            "", "<link name='post'><collision><geometry><sphere radius='0.1'/></geometry></collision></link>"
                "<joint name='f' type='fixed'><parent link='base'/><child link='post'/>"
                "<origin xyz='0 0 1'/></joint>"));
    write_file(folder, "scene.yaml", scene);
    write_file(folder, "none.srdf", "<robot/>");
    return folder;
}

static const rb_problem *load_in(const char *folder, const char *keys)
{
    return load_arm(folder, text_of("urdf: r.urdf\nmoveit_scene: scene.yaml\n%s", keys));
}

static const rb_problem *load_scene(const char *scene)
{
    return load_in(folder_with(scene), QUERY);
}

typedef struct scene_case {
    const char *scene;
    double blocked[3], clear[3];
} scene_case;

static void assert_case(const rb_problem *problem, const scene_case *c)
{
    ck_assert(arm_collides(problem, c->blocked));
    ck_assert(!arm_collides(problem, c->clear));
}

static const scene_case SCENES[] = {
    /* Operations */
    {WORLD(CUP ", {id: cup, " BALL_AT(0, 1, 0) "}"), {0, 1, 0}, {1, 0, 0}},
    {WORLD(CUP ", {id: jar, " BALL_AT(0, 1, 0) "}, {id: cup, operation: REMOVE}"), {0, 1, 0}, {1, 0, 0}},
    {WORLD(CUP ", {operation: remove}, {id: jar, " BALL_AT(0, 1, 0) "}"), {0, 1, 0}, {1, 0, 0}},
    {WORLD(CUP ", {id: cup, operation: append, " BALL_AT(0, 1, 0) "}"), {0, 1, 0}, {1, 1, 0}},
    {WORLD(CUP ", {id: cup, operation: append, " BALL_AT(0, 1, 0) "}"), {1, 0, 0}, {1, 1, 0}},
    {WORLD(CUP ", {id: cup, operation: move, pose: " AT(0, 1, 0) "}"), {0, 1, 0}, {1, 0, 0}},
    {WORLD(CUP ", {id: cup, operation: move, primitive_poses: [" AT(0, 1, 0) "]}"), {0, 1, 0}, {1, 0, 0}},
    {WORLD("{" BALL_AT(1, 0, 0) "}, {" BALL_AT(0, 1, 0) "}"), {1, 0, 0}, {0, 0, 0}},
    /* Frames */
    {WORLD(CUP ", {id: lid, header: {frame_id: cup}, " BALL_AT(0, 1, 0) "}"), {1, 1, 0}, {0, 1, 0}},
    {WORLD("{id: cup, pose: {position: [1, 0, 0], orientation: " QUARTER_TURN "}, " BALL
           ", subframe_names: [rim], subframe_poses: [" AT(1, 0, 0) "]}, {header: {frame_id: cup/rim}, " BALL
                                                                    "}"),
     {1, 1, 0},
     {2, 0, 0}},
    {WORLD("{header: {frame_id: /post}, " BALL_AT(1, 0, 0) "}"), {1, 0, 1}, {1, 0, 0}},
    {WORLD("{header: {frame_id: tool}, " BALL_AT(1, 0, 0) "}") "robot_state: {joint_state: {name: [x, y, z], "
                                                               "position: [0, 1, 0]}}",
     {1, 1, 0},
     {1, 0, 0}},
    {WORLD("{header: {frame_id: map}, " BALL_AT(
         1, 0, 0) "}") "fixed_frame_transforms: [{header: {frame_id: map}, "
                       "child_frame_id: base, transform: {translation: [0.5, 0, 0], rotation: " QUARTER_TURN
                       "}}]",
     {0.5, 1, 0},
     {1, 0, 0}},
    {WORLD("{header: {frame_id: bench}, " BALL_AT(
         1, 0, 0) "}") "fixed_frame_transforms: [{header: {frame_id: base}, "
                       "child_frame_id: bench, transform: {translation: {y: 1}, rotation: {w: 1}}}]",
     {1, 1, 0},
     {1, 0, 0}},
    {WORLD(CUP) "robot_state: {multi_dof_joint_state: {joint_names: [v], transforms: [{translation: [0.5, 0, "
                "0]}]}}",
     {0.5, 0, 0},
     {1, 0, 0}},
    {WORLD("{header: {frame_id: world}, " BALL_AT(1, 0, 0) "}") WORLD_IN_BASE("header: {frame_id: world}, "),
     {1, 1, 0},
     {1, 0, 0}},
    {WORLD(CUP) WORLD_IN_BASE(""), {1, 1, 0}, {1, 0, 0}},
    /* Shapes. The plane is z = 0.5 + x / 2. The cone's base is at z = -0.5. */
    {WORLD("{planes: [{coef: [-1, 0, 2, -0.6]}], plane_poses: [" AT(0, 0, 0.2) "]}"),
     {2, 2, 1.5},
     {2, 2, 1.43}},
    {WORLD("{primitives: [{type: 4, dimensions: [1, 0.5]}]}"), {0.5, 0, -0.45}, {0.15, 0, 0.45}},
    {WORLD("{primitives: [{type: cone, dimensions: [1, 0.5]}]}"), {0.1, 0, -0.2}, {0.3, 0, -0.56}},
    /* Padding and scale */
    {WORLD(CUP) "link_padding: [{link_name: tool, padding: 0.1}, {link_name: gone, padding: 0}]",
     {0.76, 0, 0},
     {0.74, 0, 0}},
    {WORLD(CUP) "link_scale: [{link_name: tool, scale: 3}]\nlink_padding: [{link_name: tool, padding: 0.1}]",
     {0.66, 0, 0},
     {0.64, 0, 0}},
    {WORLD(CUP) "link_scale: [{link_name: tool, scale: 0.2}]", {0.895, 0, 0}, {0.88, 0, 0}},
};

START_TEST(a_scene_puts_things_where_moveit_does)
{
    assert_case(load_scene(SCENES[_i].scene), &SCENES[_i]);
}

/* As ROS 1, ROS 2, Python and Robowflex print them. */
START_TEST(operations_are_read_in_every_spelling)
{
    const char *add = (const char *[]){"0", "\"\\0\"", "!!binary AA==", "add"}[_i];
    const char *remove = (const char *[]){"1", "\"\\x01\"", "!!binary AQ==", "remove"}[_i];
    const rb_problem *problem = load_scene(text_of(
        WORLD(CUP ", {id: jar, " BALL_AT(0, 1, 0) ", operation: %s }, {id: cup, operation: %s }") "---\n",
        add, remove));
    assert_case(problem, &SCENES[0]);
    ck_assert_str_eq(arm_warnings(), "");
}

#define AT_THE_CUP "joint_state: {name: [x, y, z], position: [1, 0, 0.5]}"
#define JAR "{id: jar, " BALL_AT(0, 1, 0) "}"
#define HOLDING(objects) "robot_state: {" AT_THE_CUP ", attached_collision_objects: [" objects "]}\n"

/* In each, the tool ends up with a ball 0.5 below it, but for the last two, where it lets go. */
static const scene_case ATTACHMENTS[] = {
    {WORLD(CUP ", " JAR) HOLDING("{link_name: tool, object: {id: cup}}"), {0, 1, 0.5}, {1, 0, 0}},
    {WORLD(JAR)
         HOLDING("{link_name: tool, object: {id: cup, header: {frame_id: base}, " BALL_AT(1, 0, 0) "}}"),
     {0, 1, 0.5},
     {-1, 1, 0}},
    {WORLD(CUP ", " JAR) HOLDING("{link_name: tool, object: {id: cup, " BALL_AT(0, 0, -0.5) "}}"),
     {0, 1, 0.5},
     {1, 0, 0}},
    {WORLD(JAR)
         HOLDING("{link_name: tool, object: {id: cup, header: {frame_id: jar}, " BALL_AT(1, -1, 0) "}}"),
     {0, 1, 0.5},
     {1, 0, 0}},
    {WORLD(JAR) HOLDING(
         "{link_name: tool, object: {id: cup, " BALL_AT(0, 0, -0.5) "}}") "link_padding: [{link_name: tool, "
                                                                          "padding: 0.1}]",
     {0, 1, 0.79},
     {0, 1, 0.81}},
    {WORLD(CUP ", " JAR) HOLDING("{link_name: tool, object: {id: cup}}, {object: {id: cup, operation: 1}}"),
     {1, 0, 0},
     {0, 1, 0.5}},
    {WORLD(CUP ", " JAR)
         HOLDING("{link_name: tool, object: {id: cup}}, {link_name: tool, object: {operation: 1}}"),
     {1, 0, 0},
     {0, 1, 0.5}},
};

START_TEST(an_object_is_attached_by_id_or_in_any_frame)
{
    assert_case(load_scene(ATTACHMENTS[_i].scene), &ATTACHMENTS[_i]);
}

START_TEST(a_request_says_what_the_robot_holds_at_its_start)
{
    const char *folder = folder_with(
        WORLD(CUP ", " JAR) HOLDING("{link_name: tool, object: {id: old, " BALL_AT(0, 0.5, 0) "}}"));
    write_file(folder, "request.yaml",
               text_of("start_state: {is_diff: %s, joint_state: {name: [z], position: [0.3]},\n"
                       "  attached_collision_objects: [{link_name: tool, object: {id: cup}}]}\n"
                       "goal_constraints: [{joint_constraints: [{joint_name: x, position: -1}, "
                       "{joint_name: y, position: -1}, {joint_name: z, position: -1}]}]",
                       _i ? "true" : "false"));
    const rb_problem *problem = load_in(folder, "moveit_request: request.yaml");
    ck_assert(arm_collides(problem, STATE(0, 1, 0.3)) && !arm_collides(problem, STATE(0, 1, 0.55)));
    ck_assert_int_eq(arm_collides(problem, STATE(0, 0.5, 0)), _i);
}

START_TEST(what_a_request_lets_go_of_is_not_left_in_the_world)
{
    const char *folder = folder_with(WORLD(CUP ", " JAR) HOLDING("{link_name: tool, object: {id: cup}}"));
    write_file(
        folder, "request.yaml",
        "start_state: {is_diff: true, attached_collision_objects: [{object: {id: cup, operation: 1}}]}\n"
        "goal_constraints: [{joint_constraints: [{joint_name: x, position: -1}, "
        "{joint_name: y, position: -1}, {joint_name: z, position: -1}]}]");
    const rb_problem *problem = load_in(folder, "moveit_request: request.yaml");
    ck_assert(!arm_collides(problem, STATE(1, 0, 0)) && !arm_collides(problem, STATE(0, 1, 0.5)));
    ck_assert(arm_collides(problem, STATE(0, 1, 0)));
}

START_TEST(a_workspace_bounds_a_planned_base_and_moves_no_other)
{
    const char *folder = folder_with(WORLD(CUP));
    write_file(
        folder, "r.srdf",
        "<robot><virtual_joint name='v' type='floating' parent_frame='world' child_link='base'/></robot>");
    write_file(folder, "request.yaml",
               "start_state: {joint_state: {name: [x], position: [0]}}\n"
               "workspace_parameters: {min_corner: [-3, -4, 0.5], max_corner: [3, 4, 2]}\n"
               "goal_constraints: [{joint_constraints: [{joint_name: x, position: -1}]}]");
    const rb_problem *problem =
        load_in(folder, "srdf: r.srdf\nmoveit_request: request.yaml\njoints: [v/trans_x, v/trans_y, x]\n"
                        "joint_limits: {v/trans_x: [-1, 1]}");
    ck_assert(arm_collides(problem, STATE(0, 0, 1)));
    ck_assert_double_eq(problem->space.upper[0], 1);
    ck_assert_double_eq(problem->space.upper[1], 4);
}

START_TEST(a_scene_gives_the_start_and_the_held_joints)
{
    const char *folder = folder_with(WORLD(CUP) "robot_state: {" AT_THE_CUP "}");
    const rb_problem *problem = load_in(folder, "start: {}\ngoal: {joints: {x: -1}}");
    ck_assert_double_eq(problem->start[0], 1);
    assert_lacks(arm_warnings(), "start at 0");
    problem = load_in(folder, "goal: {joints: {x: -1}}");
    ck_assert_double_eq(problem->start[0], 0);
    assert_contains(arm_warnings(), "start at 0, not where the scene's robot_state has them");
    problem = load_in(folder, "joints: [x]\nstart: [1]\ngoal: {joints: [-1]}");
    ck_assert(!arm_collides(problem, STATE(1)));
}

/* ---- Octomaps ---- */

/* One occupied cell from (0, 0, 0) to (0.5, 0.5, 0.5), with a free one beyond it along x. */
static size_t write_tree(bool binary, size_t colour_bytes, unsigned char *bytes)
{
    size_t size = 0;
    for (int depth = 0; binary && depth < 16; depth++) {
        const unsigned children = depth == 0 ? 3U << 14 : depth < 15 ? 3 : 2 | 1 << 2;
        bytes[size++] = (unsigned char)children;
        bytes[size++] = (unsigned char)(children >> 8);
    }
    for (int depth = 0; !binary && depth < 18; depth++) {
        const float log_odds = depth == 17 ? -0.4F : 0.85F;
        memcpy(bytes + size, &log_odds, sizeof log_odds);
        size += sizeof log_odds + colour_bytes;
        bytes[size++] = depth == 0 ? 128 : depth < 15 ? 1 : depth == 15 ? 3 : 0;
    }
    return size;
}

static const char *as_data(const unsigned char *bytes, size_t size, bool compressed)
{
    unsigned char packed[300];
    uLongf packed_size = sizeof packed;
    ck_assert_int_eq(compress(packed, &packed_size, bytes, size), Z_OK);
    const char *text = "";
    for (size_t i = 0; i < (compressed ? packed_size : size); i++)
        text =
            compressed ? text_of("%s%02X", text, packed[i]) : text_of("%s%d, ", text, (signed char)bytes[i]);
    return compressed ? text : text_of("[%s]", text);
}

static const char *octomap_scene(bool binary, const char *type, const char *data)
{
    return text_of("world: {octomap: {origin: " AT(
                       0, 1, 0) ", octomap: {binary: %s, id: %s, resolution: 0.5, data: %s}}}",
                   binary ? "true" : "false", type, data);
}

START_TEST(an_octomap_is_read_binary_or_full_and_plain_or_compressed)
{
    const bool binary = _i / 2 == 0, coloured = _i / 2 == 2;
    unsigned char bytes[200] = {0};
    const size_t size = write_tree(binary, coloured ? 3 : 0, bytes);
    const rb_problem *problem =
        load_scene(octomap_scene(binary, coloured ? "ColorOcTree" : "OcTree", as_data(bytes, size, _i % 2)));
    assert_case(problem, &(scene_case){"", {0.54, 1.25, 0.25}, {0.56, 1.25, 0.25}});
    const char *wrong = octomap_scene(!binary, "OcTree", as_data(bytes, size, _i % 2));
    assert_contains(arm_error(folder_with(wrong), "urdf: r.urdf\nmoveit_scene: scene.yaml\n" QUERY),
                    "scene.yaml:1: the map is");
}

START_TEST(a_full_octomap_is_read_from_its_own_file)
{
    const char *folder = folder_with("");
    unsigned char bytes[300] = "# Octomap OcTree file\nid OcTree\nsize 18\nres 0.5\ndata\n";
    const size_t header = strlen((const char *)bytes);
    write_bytes(folder, "m.ot", bytes, header + write_tree(false, 0, bytes + header));
    assert_case(load_arm(folder, "urdf: r.urdf\nobstacles: [{octomap: m.ot}]\n" QUERY),
                &(scene_case){"", {0.54, 0.25, 0.25}, {0.56, 0.25, 0.25}});
}

/* ---- What may touch ---- */

#define MATRIX(a, b, value) \
    "entry_names: [" a ", " b "], entry_values: [[false, " value "], {enabled: [" value ", 0]}]"
#define DEFAULTS(names, values) "default_entry_names: [" names "], default_entry_values: [" values "]"
#define NO_TOOL "<disable_default_collisions link='tool'/>"

static const struct {
    const char *srdf, *matrix, *keys;
    bool hits_cup, hits_post;
} PAIRS[] = {
    {"", "", "", true, true},
    {"", MATRIX("cup", "tool", "true"), "", false, true},
    {"", MATRIX("post", "tool", "true"), "", true, false},
    {"", DEFAULTS("cup", "true"), "", false, true},
    {"", DEFAULTS("tool", "true"), "", false, false},
    {"", DEFAULTS("tool, cup", "true, false"), "", true, false},
    {"", DEFAULTS("tool", "true") ", " MATRIX("tool", "post", "false"), "", false, true},
    {NO_TOOL, "", "", false, false},
    {NO_TOOL "<enable_collisions link1='post' link2='tool'/>", "", "", false, true},
    {"<disable_collisions link1='post' link2='tool'/>", DEFAULTS("tool", "false"), "", true, false},
    {"<disable_collisions link1='post' link2='tool'/>", MATRIX("post", "tool", "false"), "", true, true},
    {"", MATRIX("post", "tool", "false"), "ignore_pairs: [[tool, post], [cup, tool]]", false, false},
};

START_TEST(a_rule_for_a_pair_beats_a_default_and_a_later_one_an_earlier)
{
    const char *folder =
        folder_with(text_of(WORLD(CUP ", " JAR) "allowed_collision_matrix: {%s}\n%s", PAIRS[_i / 2].matrix,
                            _i % 2 ? "link_padding: [{link_name: tool, padding: 0.01}]" : ""));
    write_file(folder, "r.srdf", text_of("<robot>%s</robot>", PAIRS[_i / 2].srdf));
    const rb_problem *problem = load_in(folder, text_of("srdf: r.srdf\n" QUERY "%s", PAIRS[_i / 2].keys));
    ck_assert_int_eq(arm_collides(problem, STATE(1, 0, 0)), PAIRS[_i / 2].hits_cup);
    ck_assert_int_eq(arm_collides(problem, STATE(0, 0, 1)), PAIRS[_i / 2].hits_post);
    ck_assert(!arm_collides(problem, STATE(0.155, 0, 1))); /* padding is only against obstacles */
    ck_assert_int_eq(strstr(arm_warnings(), "overrules the SRDF") != NULL, _i / 2 == 10);
}

START_TEST(only_the_named_obstacle_may_be_touched_on_any_shelf)
{
    const char *obstacles = "";
    for (int i = 0; i < 20; i++)
        obstacles =
            text_of("%s{name: o%d, sphere: {radius: 0.01, center: [%g, 1, 0]}}, ", obstacles, i, 0.2 * i - 2);
    const rb_problem *problem =
        load_arm(folder_with(""),
                 text_of("urdf: r.urdf\n" QUERY "ignore_pairs: [[tool, o17]]\nobstacles: [%s]", obstacles));
    for (int i = 0; i < 20; i++)
        ck_assert_int_eq(arm_collides(problem, STATE(0.2 * i - 2, 1, 0)), i != 17);
    rb_error why;
    ck_assert(problem->verifier->edge_clear(problem, STATE(1.4, 0, 0), STATE(1.4, 2, 0), &why));
    ck_assert(rb_edge_free(open_trial(problem, 0), STATE(1.4, 0, 0), STATE(1.4, 2, 0)));
}

START_TEST(a_link_that_cannot_move_may_rest_on_the_world)
{
    const rb_problem *problem = load_scene(WORLD("{id: lamp, " BALL_AT(0, 0, 1.1) "}"));
    ck_assert(!arm_collides(problem, STATE(0, 0, 0)) && arm_collides(problem, STATE(0, 0, 1.2)));
}

START_TEST(an_attached_object_may_touch_only_its_touch_links)
{
    const char *held = WORLD(JAR)
        HOLDING("{link_name: tool, touch_links: [%s], object: {id: cup, " BALL_AT(0, 0, -0.5) "}}");
    const rb_problem *problem =
        load_in(folder_with(text_of(held, _i ? "post" : "tool")), "srdf: none.srdf\n" QUERY);
    ck_assert_int_eq(arm_collides(problem, STATE(0, 0, 1.5)), !_i);
}

START_TEST(appending_adds_to_the_touch_links)
{
    const char *scene =
        WORLD(JAR) HOLDING("{link_name: tool, touch_links: [post], object: {id: cup, " BALL_AT(
            0, 0,
            -0.5) "}}, "
                  "{link_name: tool, touch_links: [tool], object: {id: cup, operation: append, " BALL_AT(
                      0, 0, -0.4) "}}");
    ck_assert(!arm_collides(load_in(folder_with(scene), "srdf: none.srdf\n" QUERY), STATE(0, 0, 1.5)));
}

/* ---- Slips ---- */

static const struct {
    const char *scene, *message;
} WARNINGS[] =
    {
        {"world:\ncollision_objects: [" CUP "]",
         "scene.yaml:2: ignoring the unknown key 'collision_objects'"},
        {"world:\ncollision_objects: [" CUP "]", "scene.yaml:1: this scene yields no obstacle"},
        {WORLD("{" BALL ", primitive_pose: []}"), "did you mean 'primitive_poses'?"},
        {WORLD("{" BALL ", header: {frameid: a}}"), "did you mean 'frame_id'?"},
        {WORLD("{" BALL ", header: {frame_id: shelf}}"),
         "frame 'shelf' is no link, earlier object or fixed frame"},
        {WORLD(CUP ", {id: mug, operation: 1}"), "this operation does nothing: no object 'mug'"},
        {WORLD(CUP) "fixed_frame_transforms: [{header: {frame_id: post}, child_frame_id: base, transform: "
                    "{translation: [1, 0, 0]}}]",
         "cannot move 'post'"},
        {WORLD(CUP) "robot_state: {multi_dof_joint_state: {header: {frame_id: dock}, transforms: [{}]}}",
         "ignoring the frame 'dock'"},
        {WORLD(CUP) "robot_state: {joint_state: {name: [X], position: [1]}}", "none of the robot's joints"},
        {WORLD(CUP) "allowed_collision_matrix: {" DEFAULTS("cop", "true") "}", "these name none"},
        {WORLD(CUP) "robot_state: {joint_state: {name: [x, y, Z], position: [0, 0, 1]}}",
         "'Z'; did you mean 'z'?"},
        {WORLD(CUP) "allowed_collision_matrix: {" DEFAULTS("post, cupp", "1, 1") "}",
         "'cupp'; did you mean 'cup'?"},
        {WORLD(CUP ", " CUP), "replaces the earlier one"},
        {WORLD("{" BALL ", pose: !pose {}}"), "ignoring the unknown tag '!pose'"},
        {WORLD(CUP) "link_padding: [{link_name: tol, padding: 1}]", "ignoring the padding of link 'tol'"},
        {WORLD(CUP) "allowed_collision_matrix: {entry_names: [cup, tool], entry_values: [[0, 1], [0, 0]]}",
         "not symmetric"},
        {WORLD(CUP) "allowed_collision_matrix: {" MATRIX("p", "q", "true") "}", "names no pair"},
        {WORLD(CUP) HOLDING("{link_name: tool, touch_links: [hand], object: {" BALL "}}"),
         "the touch link 'hand'"},
},
  ERRORS[] = {
      {"world: {collision_objects: " CUP "}", "scene.yaml:1: collision_objects: expected a list"},
      {WORLD("{" BALL ", operation: 7}"), "unknown value '7'"},
      {WORLD("{" BALL ", pose: {position: {x: 1, why: 2}}}"), "unknown key 'why'"},
      {WORLD("{" BALL ", pose: {orientation: {z: 1}}}"), "'w' is missing"},
      {WORLD("{header: {frame_id: [post]}, " BALL "}"), "frame_id: expected"},
      {WORLD("{id: cup}"), "this object has no 'primitives', 'meshes' or 'planes'"},
      {WORLD("{planes: [[0, 0, 0, 1]]}"), "a plane needs a normal"},
      {HOLDING("{link_name: tool, object: {id: cup}}"), "the scene has none with its id"},
      {HOLDING("{link_name: tool, object: {planes: [[0, 0, 1, 1]]}}"), "the robot cannot hold one"},
      {"world: {octomap: {octomap: {resolution: 1, data: 789C6362}}}", "not whole zlib data"},
};

START_TEST(a_slip_is_warned_of)
{
    load_scene(WARNINGS[_i].scene);
    assert_contains(arm_warnings(), WARNINGS[_i].message);
}

START_TEST(what_cannot_be_read_as_meant_is_refused)
{
    assert_contains(
        arm_error(folder_with(ERRORS[_i].scene), "urdf: r.urdf\nmoveit_scene: scene.yaml\n" QUERY),
        ERRORS[_i].message);
}

START_TEST(a_whole_ros_2_message_earns_no_warning)
{
    load_scene(
        "name: (noname)\nrobot_model_name: gantry\nis_diff: false\nobject_colors: []\nlink_scale: []\n"
        "robot_state:\n  joint_state: {header: {stamp: {sec: 0, nanosec: 0}, frame_id: base}, name: [x],\n"
        "    position: [0], velocity: [], effort: []}\n"
        "  multi_dof_joint_state: {joint_names: [], transforms: [], twist: [], wrench: []}\n"
        "  attached_collision_objects: []\n  is_diff: false\n"
        "world:\n  collision_objects:\n  - {id: cup, type: {key: '', db: ''}, meshes: [], mesh_poses: [],\n"
        "    primitives: [{type: 2, dimensions: [0.1], polygon: {points: []}}], planes: [], plane_poses: "
        "[],\n"
        "    subframe_names: [], subframe_poses: [], operation: \"\\0\"}\n"
        "  octomap: {origin: {}, octomap: {binary: false, id: '', resolution: 0.0, data: []}}\n---\n");
    ck_assert_str_eq(arm_warnings(), "");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("moveit scenes");
    TCase *tests = tcase_create("moveit scenes");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_scene_puts_things_where_moveit_does, 0, RB_COUNT_OF(SCENES));
    tcase_add_loop_test(tests, operations_are_read_in_every_spelling, 0, 4);
    tcase_add_loop_test(tests, an_object_is_attached_by_id_or_in_any_frame, 0, RB_COUNT_OF(ATTACHMENTS));
    tcase_add_loop_test(tests, a_request_says_what_the_robot_holds_at_its_start, 0, 2);
    tcase_add_test(tests, what_a_request_lets_go_of_is_not_left_in_the_world);
    tcase_add_test(tests, a_workspace_bounds_a_planned_base_and_moves_no_other);
    tcase_add_test(tests, appending_adds_to_the_touch_links);
    tcase_add_test(tests, a_scene_gives_the_start_and_the_held_joints);
    tcase_add_loop_test(tests, an_octomap_is_read_binary_or_full_and_plain_or_compressed, 0, 6);
    tcase_add_test(tests, a_full_octomap_is_read_from_its_own_file);
    tcase_add_loop_test(tests, a_rule_for_a_pair_beats_a_default_and_a_later_one_an_earlier, 0,
                        2 * RB_COUNT_OF(PAIRS));
    tcase_add_test(tests, only_the_named_obstacle_may_be_touched_on_any_shelf);
    tcase_add_test(tests, a_link_that_cannot_move_may_rest_on_the_world);
    tcase_add_loop_test(tests, an_attached_object_may_touch_only_its_touch_links, 0, 2);
    tcase_add_loop_test(tests, a_slip_is_warned_of, 0, RB_COUNT_OF(WARNINGS));
    tcase_add_loop_test(tests, what_cannot_be_read_as_meant_is_refused, 0, RB_COUNT_OF(ERRORS));
    tcase_add_test(tests, a_whole_ros_2_message_earns_no_warning);
    suite_add_tcase(suite, tests);
    return suite;
}
