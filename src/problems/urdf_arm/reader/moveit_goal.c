/* The goals of MoveIt's motion plan request. Any one of them will do, and all the constraints within it must
 * hold. */
#include "problems/urdf_arm/reader/arm_reading.h"

/* Reads a tolerance, which is 0 if absent. Infinity and the largest double stand for no bound. They would
 * overflow a sum, so they are lowered to the largest joint value. */
static bool read_bound(rb_arm_reading *r, const rb_yaml *node, rb_range range, double *tolerance)
{
    *tolerance = RB_JOINT_VALUE.max;
    if (node && rb_names_include(RB_NAMES(".inf", "+.inf", ".Inf", ".INF", "inf"), node->text))
        return true;
    const bool read = rb_ros_real(r->loader, node, range, tolerance);
    *tolerance = rb_min(*tolerance, RB_JOINT_VALUE.max);
    return read;
}

/* ---- Joints ---- */

/* Restates a constraint on a joint that mimics another as one on that other. */
static bool follow_mimic(rb_arm_reading *r, rb_joint_constraint *c)
{
    const rb_joint *joint = rb_arm_joint(r, c->link);
    const double gain = joint->multiplier;
    if (gain == 0 || !rb_joint_is_free(rb_arm_joint(r, joint->leader)))
        return rb_yaml_fail(c->at, r->error, "joint '%s' never moves; leave it out", joint->name);
    *c = (rb_joint_constraint){.link = joint->leader,
                               .value = (c->value - joint->offset) / gain,
                               .below = (gain > 0 ? c->below : c->above) / fabs(gain),
                               .above = (gain > 0 ? c->above : c->below) / fabs(gain),
                               .at = c->at};
    return true;
}

static bool read_joint(rb_arm_reading *r, const rb_yaml *message, rb_joint_constraint *c)
{
    const char *name;
    c->at = rb_yaml_need(message, "joint_name", r->error);
    if (!rb_yaml_text(c->at, &name, r->error) ||
        !rb_yaml_real(rb_yaml_need(message, "position", r->error), RB_JOINT_VALUE, &c->value, r->error) ||
        !read_bound(r, rb_yaml_given(message, "tolerance_below"), RB_NOT_NEGATIVE, &c->below) ||
        !read_bound(r, rb_yaml_given(message, "tolerance_above"), RB_NOT_NEGATIVE, &c->above))
        return false;
    c->link = rb_robot_joint(&r->model.robot, name);
    if (c->link != RB_NO_LINK && rb_arm_joint(r, c->link)->leader != RB_NO_LINK)
        return follow_mimic(r, c);
    const size_t parts = rb_arm_find_joint(r, name, c->at, &c->link);
    if (parts > 1)
        return rb_yaml_fail(c->at, r->error, "joint '%s' has several values; constrain each, as in '%s'",
                            name, rb_arm_joint(r, c->link)->name);
    return parts == 1;
}

/* ---- Positions and orientations ---- */

static bool read_position(rb_arm_reading *r, const rb_yaml *message, rb_position_constraint *c)
{
    rb_frame frame;
    rb_moveit_header_frame(&r->moveit, message, &c->frame, &frame);
    return rb_robot_find_link(&r->model.robot, rb_yaml_need(message, "link_name", r->error), false, &c->link,
                              r->error) &&
           rb_ros_point(r->loader, rb_yaml_given(message, "target_point_offset"), &c->offset) &&
           rb_moveit_read_regions(&r->moveit, message, &frame, &c->regions);
}

static bool read_tolerance(rb_arm_reading *r, const rb_yaml *message, char axis, double *tolerance)
{
    const char *key = rb_store_format(&r->scratch, "absolute_%c_axis_tolerance", axis);
    const rb_yaml *node = rb_yaml_need(message, key, r->error);
    return node && read_bound(r, node, RB_POSITIVE, tolerance);
}

/* An orientation constraint that names no link applies to the link of the goal's only position constraint. */
static bool read_oriented_link(rb_arm_reading *r, const rb_yaml *message, const rb_goal_reading *goal,
                               size_t *link)
{
    if (rb_yaml_get(message, "link_name") || goal->position_count != 1)
        return rb_robot_find_link(&r->model.robot, rb_yaml_need(message, "link_name", r->error), false, link,
                                  r->error);
    *link = goal->positions->link;
    return true;
}

static bool read_orientation(rb_arm_reading *r, const rb_yaml *message, const rb_goal_reading *goal,
                             rb_orientation_constraint *c)
{
    const rb_yaml *orientation = rb_yaml_need(message, "orientation", r->error);
    rb_quat wanted;
    size_t as_vector;
    if (!orientation || !rb_ros_rotation(r->loader, orientation, &wanted) ||
        !read_oriented_link(r, message, goal, &c->link) ||
        !read_tolerance(r, message, 'x', &c->tolerance.x) ||
        !read_tolerance(r, message, 'y', &c->tolerance.y) ||
        !read_tolerance(r, message, 'z', &c->tolerance.z) ||
        !rb_ros_constant(r->loader, rb_yaml_given(message, "parameterization"),
                         RB_NAMES("xyz_euler_angles", "rotation_vector"), 0, &as_vector))
        return false;
    rb_frame frame;
    rb_moveit_header_frame(&r->moveit, message, &c->frame, &frame);
    const rb_basis within = rb_quat_basis(wanted);
    c->axes = frame.basis;
    c->wanted = rb_basis_within(&frame.basis, &within);
    c->measure = as_vector ? RB_TURN_VECTOR : RB_TURN_EULER;
    return true;
}

/* ---- Goals ---- */

static bool read_goal(rb_arm_reading *r, const rb_yaml *message, rb_goal_reading *goal)
{
    const rb_yaml *joints = rb_yaml_get(message, "joint_constraints");
    const rb_yaml *positions = rb_yaml_get(message, "position_constraints");
    const rb_yaml *orientations = rb_yaml_get(message, "orientation_constraints");
    const size_t poses = rb_ros_count(positions) + rb_ros_count(orientations);
    goal->at = message;
    if (poses > RB_MOST_POSE_CONSTRAINTS)
        return rb_yaml_fail(message, r->error,
                            "a goal may have at most %d position and orientation constraints",
                            RB_MOST_POSE_CONSTRAINTS);
    for (size_t i = 0; i < rb_ros_count(joints); i++)
        if (!read_joint(r, joints->items[i], RB_APPEND(&r->scratch, goal->joints, goal->joint_count)))
            return false;
    for (size_t i = 0; i < rb_ros_count(positions); i++)
        if (!read_position(r, positions->items[i],
                           RB_APPEND(r->store, goal->positions, goal->position_count)))
            return false;
    for (size_t i = 0; i < rb_ros_count(orientations); i++)
        if (!read_orientation(r, orientations->items[i], goal,
                              RB_APPEND(r->store, goal->orientations, goal->orientation_count)))
            return false;
    return true;
}

bool rb_arm_read_moveit_goals(rb_arm_reading *r)
{
    const rb_yaml *list = rb_yaml_get(r->moveit.request, "goal_constraints");
    if (r->moveit.request && rb_ros_count(list) == 0)
        return rb_yaml_fail(r->moveit.request, r->error, "a request needs goal_constraints");
    for (size_t i = 0; i < rb_ros_count(list); i++) {
        const char *const empty = "this goal has no joint, position or orientation constraint";
        rb_goal_reading goal = {0};
        if (!read_goal(r, list->items[i], &goal))
            return false;
        if (goal.joint_count + goal.position_count + goal.orientation_count > 0)
            *RB_APPEND(&r->scratch, r->goals, r->goal_count) = goal;
        else if (r->goal_count == 0 && i + 1 == list->count)
            return rb_yaml_fail(goal.at, r->error, "%s", empty);
        else
            rb_loader_warn(r->loader, goal.at, "%s, so it is left out", empty);
    }
    return true;
}
