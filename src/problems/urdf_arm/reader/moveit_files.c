/* Loading MoveIt's PlanningScene and MotionPlanRequest, and every field that they may hold. */
#include "io/moveit/ros_message.h"
#include "problems/urdf_arm/reader/arm_reading.h"

#define NO_BEARING(name) \
    { \
        name, RB_ROS_NO_BEARING, NULL \
    }
#define NAME(name) \
    { \
        name, RB_ROS_NAME, NULL \
    }
#define VALUE(name) \
    { \
        name, RB_ROS_VALUE, NULL \
    }
#define VALUES(name) \
    { \
        name, RB_ROS_VALUES, NULL \
    }
#define MESSAGE(name, fields) \
    { \
        name, RB_ROS_MESSAGE, fields \
    }
#define MESSAGES(name, fields) \
    { \
        name, RB_ROS_MESSAGES, fields \
    }
#define UNREAD(name) \
    { \
        name, RB_ROS_UNREAD, NULL \
    }
#define FIELDS(...) \
    { \
        __VA_ARGS__, \
        { \
            0 \
        } \
    }

static const rb_ros_field HEADER[] = FIELDS(NAME("frame_id"), NO_BEARING("stamp"), NO_BEARING("seq"));

/* ---- Shapes and objects ---- */

static const rb_ros_field PRIMITIVE[] = FIELDS(VALUE("type"), VALUES("dimensions"), UNREAD("polygon"));
/* The last two are Robowflex's. */
static const rb_ros_field MESH[] =
    FIELDS(VALUES("triangles"), VALUES("vertices"), VALUE("resource"), VALUE("dimensions"));

static const rb_ros_field OBJECT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("id"), VALUE("pose"), VALUE("operation"),
           MESSAGES("primitives", PRIMITIVE), VALUES("primitive_poses"), MESSAGES("meshes", MESH),
           VALUES("mesh_poses"), VALUES("planes"), VALUES("plane_poses"), VALUES("subframe_names"),
           VALUES("subframe_poses"), NO_BEARING("type"));

static const rb_ros_field ATTACHED_OBJECT[] =
    FIELDS(NAME("link_name"), MESSAGE("object", OBJECT), VALUES("touch_links"), NO_BEARING("detach_posture"),
           NO_BEARING("weight"));

/* ---- The robot's state ---- */

static const rb_ros_field JOINT_STATE[] = FIELDS(VALUES("name"), VALUES("position"), NO_BEARING("header"),
                                                 NO_BEARING("velocity"), NO_BEARING("effort"));

static const rb_ros_field MULTI_DOF_STATE[] =
    FIELDS(VALUES("joint_names"), VALUES("transforms"), MESSAGE("header", HEADER), NO_BEARING("twist"),
           NO_BEARING("wrench"));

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

/* A scene that is a difference is laid over an empty one. */
static const rb_ros_field SCENE[] =
    FIELDS(MESSAGE("world", WORLD), MESSAGE("robot_state", ROBOT_STATE),
           MESSAGES("fixed_frame_transforms", TRANSFORM), MESSAGE("allowed_collision_matrix", MATRIX),
           MESSAGES("link_padding", PADDING), MESSAGES("link_scale", SCALE), NO_BEARING("name"),
           NO_BEARING("robot_model_name"), NO_BEARING("object_colors"), NO_BEARING("is_diff"));

/* ---- The request ---- */

/* A constraint's weight only ranks states that miss it. */
static const rb_ros_field JOINT_CONSTRAINT[] =
    FIELDS(VALUE("joint_name"), VALUE("position"), VALUE("tolerance_above"), VALUE("tolerance_below"),
           NO_BEARING("weight"));

static const rb_ros_field REGION[] = FIELDS(MESSAGES("primitives", PRIMITIVE), VALUES("primitive_poses"),
                                            MESSAGES("meshes", MESH), VALUES("mesh_poses"));

static const rb_ros_field POSITION_CONSTRAINT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("link_name"), VALUE("target_point_offset"),
           MESSAGE("constraint_region", REGION), NO_BEARING("weight"));

static const rb_ros_field ORIENTATION_CONSTRAINT[] =
    FIELDS(MESSAGE("header", HEADER), NAME("link_name"), VALUE("orientation"),
           VALUE("absolute_x_axis_tolerance"), VALUE("absolute_y_axis_tolerance"),
           VALUE("absolute_z_axis_tolerance"), VALUE("parameterization"), NO_BEARING("weight"));

static const rb_ros_field CONSTRAINTS[] = FIELDS(MESSAGES("joint_constraints", JOINT_CONSTRAINT),
                                                 MESSAGES("position_constraints", POSITION_CONSTRAINT),
                                                 MESSAGES("orientation_constraints", ORIENTATION_CONSTRAINT),
                                                 UNREAD("visibility_constraints"), NO_BEARING("name"));

static const rb_ros_field WORKSPACE[] =
    FIELDS(VALUE("min_corner"), VALUE("max_corner"), NO_BEARING("header"));

/* The experiment chooses the planners and their budgets, and paths here have no timing. */
static const rb_ros_field REQUEST[] =
    FIELDS(MESSAGE("start_state", ROBOT_STATE), MESSAGES("goal_constraints", CONSTRAINTS), NAME("group_name"),
           MESSAGE("workspace_parameters", WORKSPACE), UNREAD("path_constraints"),
           UNREAD("trajectory_constraints"), NO_BEARING("reference_trajectories"), NO_BEARING("pipeline_id"),
           NO_BEARING("planner_id"), NO_BEARING("num_planning_attempts"), NO_BEARING("allowed_planning_time"),
           NO_BEARING("max_velocity_scaling_factor"), NO_BEARING("max_acceleration_scaling_factor"),
           NO_BEARING("cartesian_speed_limited_link"), NO_BEARING("cartesian_speed_end_effector_link"),
           NO_BEARING("max_cartesian_speed"), NO_BEARING("smoothness_level"));

static bool load(rb_arm_reading *r, const char *key, const rb_yaml **root)
{
    rb_yaml *node = rb_yaml_given(r->map, key);
    if (!node)
        return true;
    *root = rb_loader_path(r->loader, node) ? rb_loader_yaml(r->loader, node->text) : NULL;
    return rb_yaml_expect(*root, RB_YAML_MAP, r->error);
}

static bool is_a_scene(const rb_yaml *root)
{
    for (const rb_ros_field *field = SCENE; field->name; field++)
        if (field->kind != RB_ROS_NO_BEARING && rb_yaml_get(root, field->name))
            return true;
    return false;
}

bool rb_arm_load_moveit(rb_arm_reading *r)
{
    if (!load(r, "moveit_scene", &r->scene) || !load(r, "moveit_request", &r->request))
        return false;
    if (r->scene && !is_a_scene(r->scene))
        return rb_yaml_fail(r->scene, r->error, "this is no MoveIt scene: it has no 'world'");
    return (!r->scene || rb_ros_check(r->loader, r->scene, SCENE)) &&
           (!r->request || rb_ros_check(r->loader, r->request, REQUEST));
}
