/* Loads MoveIt's PlanningScene and MotionPlanRequest, and lists every field that they may hold. */
#include "io/moveit/moveit.h"

/* clang-format off */
#define IRRELEVANT(name) {name, RB_ROS_IRRELEVANT, NULL}
#define UNSUPPORTED(name) {name, RB_ROS_UNSUPPORTED, NULL}
#define NAME(name) {name, RB_ROS_NAME, NULL}
#define VALUE(name) {name, RB_ROS_VALUE, NULL}
#define VALUES(name) {name, RB_ROS_VALUES, NULL}
#define MESSAGE(name, fields) {name, RB_ROS_MESSAGE, fields}
#define MESSAGES(name, fields) {name, RB_ROS_MESSAGES, fields}
#define FIELDS(...) {__VA_ARGS__, {0}}
/* clang-format on */

static const rb_ros_field HEADER[] = FIELDS(NAME("frame_id"), IRRELEVANT("stamp"), IRRELEVANT("seq"));

/* ---- Shapes and objects ---- */

static const rb_ros_field PRIMITIVE[] = FIELDS(VALUE("type"), VALUES("dimensions"), UNSUPPORTED("polygon"));
/* The last two are Robowflex's. */
static const rb_ros_field MESH[] =
    FIELDS(VALUES("triangles"), VALUES("vertices"), VALUE("resource"), VALUE("dimensions"));

static const rb_ros_field OBJECT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("id"), VALUE("pose"), VALUE("operation"),
           MESSAGES("primitives", PRIMITIVE), VALUES("primitive_poses"), MESSAGES("meshes", MESH),
           VALUES("mesh_poses"), VALUES("planes"), VALUES("plane_poses"), VALUES("subframe_names"),
           VALUES("subframe_poses"), IRRELEVANT("type"));

static const rb_ros_field ATTACHED_OBJECT[] =
    FIELDS(NAME("link_name"), MESSAGE("object", OBJECT), VALUES("touch_links"), IRRELEVANT("detach_posture"),
           IRRELEVANT("weight"));

/* ---- The robot's state ---- */

static const rb_ros_field JOINT_STATE[] = FIELDS(VALUES("name"), VALUES("position"), IRRELEVANT("header"),
                                                 IRRELEVANT("velocity"), IRRELEVANT("effort"));

static const rb_ros_field MULTI_DOF_STATE[] =
    FIELDS(VALUES("joint_names"), VALUES("transforms"), MESSAGE("header", HEADER), IRRELEVANT("twist"),
           IRRELEVANT("wrench"));

static const rb_ros_field ROBOT_STATE[] =
    FIELDS(MESSAGE("joint_state", JOINT_STATE), MESSAGE("multi_dof_joint_state", MULTI_DOF_STATE),
           MESSAGES("attached_collision_objects", ATTACHED_OBJECT), VALUE("is_diff"));

/* ---- The scene ---- */

static const rb_ros_field OCTOMAP[] =
    FIELDS(MESSAGE("header", HEADER), VALUE("binary"), NAME("id"), VALUE("resolution"), VALUE("data"));
static const rb_ros_field PLACED_OCTOMAP[] =
    FIELDS(MESSAGE("header", HEADER), VALUE("origin"), MESSAGE("octomap", OCTOMAP));
static const rb_ros_field WORLD[] =
    FIELDS(MESSAGES("collision_objects", OBJECT), MESSAGE("octomap", PLACED_OCTOMAP));

static const rb_ros_field TRANSFORM[] =
    FIELDS(MESSAGE("header", HEADER), NAME("child_frame_id"), VALUE("transform"));
static const rb_ros_field MATRIX[] = FIELDS(VALUES("entry_names"), VALUES("entry_values"),
                                            VALUES("default_entry_names"), VALUES("default_entry_values"));
static const rb_ros_field PADDING[] = FIELDS(NAME("link_name"), VALUE("padding"));
static const rb_ros_field SCALE[] = FIELDS(NAME("link_name"), VALUE("scale"));

/* `is_diff` changes nothing, since such a scene is laid over an empty one. */
static const rb_ros_field SCENE[] =
    FIELDS(MESSAGE("world", WORLD), MESSAGE("robot_state", ROBOT_STATE),
           MESSAGES("fixed_frame_transforms", TRANSFORM), MESSAGE("allowed_collision_matrix", MATRIX),
           MESSAGES("link_padding", PADDING), MESSAGES("link_scale", SCALE), IRRELEVANT("name"),
           IRRELEVANT("robot_model_name"), IRRELEVANT("object_colors"), IRRELEVANT("is_diff"));

/* ---- The request ---- */

/* A constraint's weight only ranks states that miss it. */
static const rb_ros_field JOINT_CONSTRAINT[] =
    FIELDS(VALUE("joint_name"), VALUE("position"), VALUE("tolerance_above"), VALUE("tolerance_below"),
           IRRELEVANT("weight"));

static const rb_ros_field REGION[] = FIELDS(MESSAGES("primitives", PRIMITIVE), VALUES("primitive_poses"),
                                            MESSAGES("meshes", MESH), VALUES("mesh_poses"));

static const rb_ros_field POSITION_CONSTRAINT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("link_name"), VALUE("target_point_offset"),
           MESSAGE("constraint_region", REGION), IRRELEVANT("weight"));

static const rb_ros_field ORIENTATION_CONSTRAINT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("link_name"), VALUE("orientation"),
           VALUE("absolute_x_axis_tolerance"), VALUE("absolute_y_axis_tolerance"),
           VALUE("absolute_z_axis_tolerance"), VALUE("parameterization"), IRRELEVANT("weight"));

static const rb_ros_field CONSTRAINTS[] = FIELDS(MESSAGES("joint_constraints", JOINT_CONSTRAINT),
                                                 MESSAGES("position_constraints", POSITION_CONSTRAINT),
                                                 MESSAGES("orientation_constraints", ORIENTATION_CONSTRAINT),
                                                 UNSUPPORTED("visibility_constraints"), IRRELEVANT("name"));

static const rb_ros_field WORKSPACE[] =
    FIELDS(VALUE("min_corner"), VALUE("max_corner"), IRRELEVANT("header"));

/* The experiment chooses the planners and their budgets, and paths here have no timing. */
static const rb_ros_field REQUEST[] = FIELDS(
    MESSAGE("start_state", ROBOT_STATE), MESSAGES("goal_constraints", CONSTRAINTS), NAME("group_name"),
    MESSAGE("workspace_parameters", WORKSPACE), UNSUPPORTED("path_constraints"),
    UNSUPPORTED("trajectory_constraints"), IRRELEVANT("reference_trajectories"), IRRELEVANT("pipeline_id"),
    IRRELEVANT("planner_id"), IRRELEVANT("num_planning_attempts"), IRRELEVANT("allowed_planning_time"),
    IRRELEVANT("max_velocity_scaling_factor"), IRRELEVANT("max_acceleration_scaling_factor"),
    IRRELEVANT("cartesian_speed_limited_link"), IRRELEVANT("cartesian_speed_end_effector_link"),
    IRRELEVANT("max_cartesian_speed"), IRRELEVANT("smoothness_level"));

static bool load(rb_moveit *m, rb_yaml *node, const rb_yaml **root)
{
    if (!node)
        return true;
    *root = rb_loader_path(m->loader, node) ? rb_loader_yaml(m->loader, node->text) : NULL;
    return rb_yaml_expect(*root, RB_YAML_MAP, m->error);
}

static bool is_a_scene(const rb_yaml *root)
{
    for (const rb_ros_field *field = SCENE; field->name; field++)
        if (field->kind != RB_ROS_IRRELEVANT && rb_yaml_get(root, field->name))
            return true;
    return false;
}

bool rb_moveit_load(rb_moveit *m, const rb_yaml *problem)
{
    if (!load(m, rb_yaml_given(problem, "moveit_scene"), &m->scene) ||
        !load(m, rb_yaml_given(problem, "moveit_request"), &m->request))
        return false;
    if (m->scene && !is_a_scene(m->scene))
        return rb_yaml_fail(m->scene, m->error, "this is no MoveIt scene: it has no 'world'");
    if (m->scene && !rb_ros_check(m->loader, m->scene, SCENE))
        return false;
    return !m->request || rb_ros_check(m->loader, m->request, REQUEST);
}
