/* What the readers of one `urdf-arm` problem share. Each step fills in its part, in the order declared. */
#ifndef RB_PROBLEMS_URDF_ARM_READER_ARM_READING_H
#define RB_PROBLEMS_URDF_ARM_READER_ARM_READING_H

#include "io/moveit/moveit.h"
#include "io/urdf/srdf.h"
#include "io/urdf/urdf_file.h"
#include "problems/urdf_arm/urdf_arm.h"

#define RB_JOINT_VALUE ((rb_range){-1e4, 1e4, false})

/* A number for each joint. The arrays go by link, with room for any robot. */
typedef struct rb_joint_values {
    double *values;
    const rb_yaml **at; /* where each was given, or NULL */
} rb_joint_values;

typedef struct rb_robot_state {
    rb_joint_values joints;
    rb_frame root; /* of a robot that has no joint to the world */
} rb_robot_state;

typedef struct rb_joint_constraint {
    size_t link;
    double value, below, above;
    const rb_yaml *at;
} rb_joint_constraint;

/* A goal in terms of links, before the model gives them variables. */
typedef struct rb_goal_reading {
    const rb_yaml *at;
    rb_joint_constraint *joints;
    rb_position_constraint *positions;
    rb_orientation_constraint *orientations;
    size_t joint_count, position_count, orientation_count;
    double distance;
} rb_goal_reading;

/* What the allowed collision matrix needs to know of an obstacle. */
typedef struct rb_obstacle_tag {
    const char *id; /* NULL if it has none */
    bool is_plane;  /* until the model tells how wide it must be, it is a point with z as its normal */
} rb_obstacle_tag;

/* An attached object, and the list of the links that it may touch, or NULL. */
typedef struct rb_touch_links {
    size_t link;
    const rb_yaml *names;
} rb_touch_links;

typedef struct rb_arm_reading {
    rb_loader *loader;
    rb_store *store;
    rb_error *error;
    rb_store scratch; /* freed once the problem is made */
    rb_yaml *map;
    rb_moveit moveit;

    const rb_urdf_file *urdf; /* NULL for a snake */
    rb_srdf srdf;
    rb_packages packages;
    const char *robot_key; /* identifies the robot's own shapes, so that problems can share a model */
    bool is_key_points;

    const rb_yaml *start_at;
    const rb_yaml *listed_start; /* a list or one number, which must wait until the joints are planned */
    bool start_is_default;
    rb_robot_state scene_state, start;
    rb_obstacle_tag *tags; /* by obstacle */
    rb_touch_links *touching;
    rb_goal_reading *goals;
    size_t touching_count, goal_count;

    rb_model_settings model; /* its arrays are scratch */
    rb_urdf_arm_settings arm;
} rb_arm_reading;

/* robot_reader.c: the links, their shapes and limits, and the key points. */
bool rb_arm_read_robot(rb_arm_reading *r);
/* state_reader.c: the scene's state, and as much of the start as is given by name. */
bool rb_arm_read_states(rb_arm_reading *r);
/* moveit_world.c: the scene's obstacles, and what the robot holds. */
bool rb_arm_read_moveit_world(rb_arm_reading *r);
/* moveit_goal.c */
bool rb_arm_read_moveit_goals(rb_arm_reading *r);
/* planned_joints.c: which joints are planned, their weights, and the tip. */
bool rb_arm_plan_joints(rb_arm_reading *r);
/* limits_reader.c: the request's bounds on a planned base. */
bool rb_arm_read_workspace(rb_arm_reading *r);
/* state_reader.c: the rest of the start, and the joints that are held. */
bool rb_arm_read_start(rb_arm_reading *r);
/* goal_reader.c: the goal in our own keys. */
bool rb_arm_read_own_goal(rb_arm_reading *r);
/* moveit_padding.c */
bool rb_arm_read_padding(rb_arm_reading *r);
/* collision_matrix.c: what may touch what. */
bool rb_arm_read_collision_matrix(rb_arm_reading *r);
/* limits_reader.c: bounds for the planned joints that have none. */
void rb_arm_bound_joints(rb_arm_reading *r);
/* goal_reader.c: one goal in the model's terms. False if it cannot be met. */
bool rb_arm_finish_goal(rb_arm_reading *r, const rb_goal_reading *read, rb_urdf_goal *goal);

/* ---- What the steps share ---- */

static inline const rb_yaml *rb_arm_named_state(rb_arm_reading *r, const rb_yaml *node)
{
    return rb_srdf_named_state(&r->srdf, node, rb_yaml_given(r->map, "group"));
}

static inline rb_joint *rb_arm_joint(const rb_arm_reading *r, size_t link)
{
    return &r->model.robot.links[link].joint;
}

/* robot_reader.c: needs the model. */
void rb_arm_warn_of_shapeless_links(rb_arm_reading *r);

/* joint_values.c */
/* Values with every joint as near zero as its limits allow. */
rb_joint_values rb_arm_new_values(rb_arm_reading *r);
const char *const *rb_arm_free_joint_names(rb_arm_reading *r);
/* Counts the parts of the free joint that has this name. 0 on failure. */
size_t rb_arm_find_joint(rb_arm_reading *r, const char *name, const rb_yaml *at, size_t *first);
/* Reads one joint's value, or a planar or floating joint's list. */
bool rb_arm_read_value(rb_arm_reading *r, const char *name, const rb_yaml *node, rb_joint_values *into);
/* A mapping by name; or, once the joints are planned, a list in the state's order or one number for all. */
bool rb_arm_read_values(rb_arm_reading *r, const rb_yaml *node, rb_joint_values *into);
/* Fails at `at` if a planned joint has no value. */
bool rb_arm_need_planned_values(rb_arm_reading *r, const rb_joint_values *given, const rb_yaml *at);

/* limits_reader.c */
bool rb_arm_read_limits(rb_arm_reading *r);
/* Brings a value that is just past its joint's limit within it. False if a planned joint's is farther out. */
bool rb_arm_fit_limits(rb_arm_reading *r, size_t link, const rb_yaml *at, double *value);

#endif
