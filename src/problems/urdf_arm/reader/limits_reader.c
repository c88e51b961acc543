/* The limits of an arm's joints: soft ones, the problem's own, and bounds where there are none. */
#include "collision/solids/verifier.h"
#include "problems/urdf_arm/reader/arm_reading.h"

/* Recorded states overshoot their limits by a little. */
static const double OVERSHOOT = 1e-4;

static bool obey_soft_limits(rb_arm_reading *r, const rb_yaml *at)
{
    for (size_t link = 0; link < r->model.robot.link_count; link++) {
        rb_joint *joint = rb_arm_joint(r, link);
        if (!rb_joint_is_free(joint) || (isinf(joint->soft_lower) && isinf(joint->soft_upper)))
            continue;
        if (joint->kind == RB_JOINT_CONTINUOUS) {
            joint->kind = RB_JOINT_REVOLUTE;
            joint->lower = -INFINITY;
            joint->upper = INFINITY;
        }
        joint->lower = rb_max(joint->lower, joint->soft_lower);
        joint->upper = rb_min(joint->upper, joint->soft_upper);
        if (!(joint->lower <= joint->upper) || joint->lower == INFINITY || joint->upper == -INFINITY)
            return rb_yaml_fail(at, r->error, "the soft limits of joint '%s' leave it no value", joint->name);
    }
    return true;
}

static bool set_own_limits(rb_arm_reading *r, const rb_yaml *entry)
{
    size_t link;
    double limits[2];
    const size_t count = rb_arm_find_joint(r, entry->key, entry, &link);
    if (count == 0 || !rb_yaml_reals(entry, RB_JOINT_VALUE, 2, limits, r->error))
        return false;
    rb_joint *joint = rb_arm_joint(r, link);
    if (count > 1)
        return rb_yaml_fail(entry, r->error, "give each part of '%s' its own limits, as in `%s: [-5, 5]`",
                            entry->key, joint->name);
    if (limits[0] > limits[1])
        return rb_yaml_fail(entry, r->error, "%s: the lower limit is above the upper one", entry->key);
    joint->kind = joint->kind == RB_JOINT_CONTINUOUS ? RB_JOINT_REVOLUTE : joint->kind;
    joint->lower = limits[0];
    joint->upper = limits[1];
    return true;
}

/* MoveIt bounds the position of a planar or floating joint by the request's workspace. A base that is not
 * planned stays where it is, and `joint_limits` come first. */
bool rb_arm_read_workspace(rb_arm_reading *r)
{
    const rb_yaml *workspace = rb_yaml_given(r->moveit.request, "workspace_parameters");
    const rb_yaml *min = rb_yaml_given(workspace, "min_corner"),
                  *max = rb_yaml_given(workspace, "max_corner");
    rb_point lower, upper;
    if (!rb_ros_point(r->loader, min, &lower) || !rb_ros_point(r->loader, max, &upper))
        return false;
    for (size_t link = 0; link < r->model.robot.link_count; link++) {
        rb_joint *joint = rb_arm_joint(r, link);
        const double from = rb_vec_dot(lower, joint->axis), to = rb_vec_dot(upper, joint->axis);
        if (r->model.planned[link] && joint->compound && isinf(joint->lower) && from != to) {
            joint->lower = rb_min(from, to);
            joint->upper = rb_max(from, to);
        }
    }
    return true;
}

bool rb_arm_read_limits(rb_arm_reading *r)
{
    enum { HARD, SOFT };
    const rb_yaml *which = rb_yaml_given(r->map, "limits"), *own = rb_yaml_given(r->map, "joint_limits");
    size_t choice = HARD;
    if (which && !rb_yaml_choice(which, RB_NAMES("hard", "soft"), &choice, r->error))
        return false;
    if (choice == SOFT && !obey_soft_limits(r, which))
        return false;
    if (own && !rb_yaml_expect(own, RB_YAML_MAP, r->error))
        return false;
    for (size_t i = 0; own && i < own->count; i++)
        if (!set_own_limits(r, own->items[i]))
            return false;
    return true;
}

static bool fail_outside(rb_arm_reading *r, const rb_joint *joint, const rb_yaml *at, double value)
{
    const bool soft = rb_yaml_is(rb_yaml_get(r->map, "limits"), "soft") &&
                      (value < joint->soft_lower || value > joint->soft_upper);
    r->loader->skippable = true;
    return rb_yaml_fail(at, r->error, "%.9g is outside the %slimits of joint '%s', %g to %g%s", value,
                        soft ? "soft " : "", joint->name, joint->lower, joint->upper,
                        joint->kind == RB_JOINT_REVOLUTE && fabs(value) > RB_TAU ? "; angles are in radians"
                                                                                 : "");
}

bool rb_arm_fit_limits(rb_arm_reading *r, size_t link, const rb_yaml *at, double *value)
{
    const rb_joint *joint = rb_arm_joint(r, link);
    const double within =
        joint->kind == RB_JOINT_CONTINUOUS ? *value : rb_clamp(*value, joint->lower, joint->upper);
    if (fabs(within - *value) <= OVERSHOOT)
        *value = within;
    /* A held joint is where the file says, even past its limit: nothing will sample it. */
    if (!r->model.planned[link])
        return true;
    if (*value != within)
        return fail_outside(r, joint, at, *value);
    if (within < joint->soft_lower - OVERSHOOT || within > joint->soft_upper + OVERSHOOT)
        rb_loader_warn(
            r->loader, at,
            "joint '%s' is outside its soft limits, %g to %g, which MoveIt obeys; so does `limits: soft`",
            joint->name, joint->soft_lower, joint->soft_upper);
    return true;
}

/* ---- Joints with no limits ---- */

/* The values of one joint that matter to the problem. */
typedef struct span {
    double lower, upper;
    rb_point origin, axis; /* of a sliding joint, in the world, with the joint at zero */
} span;

static void include_value(span *s, double value, double radius)
{
    s->lower = rb_min(s->lower, value - radius);
    s->upper = rb_max(s->upper, value + radius);
}

static void include_object(span *s, const rb_object *object)
{
    const rb_bounds box = rb_object_bounds(object);
    const rb_point half = rb_vec_scale(rb_vec_sub(box.upper, box.lower), 0.5);
    const rb_point slant = {fabs(s->axis.x), fabs(s->axis.y), fabs(s->axis.z)};
    include_value(s, rb_vec_dot(rb_vec_sub(rb_bounds_centre(box), s->origin), s->axis),
                  rb_vec_dot(half, slant));
}

static void include_goal(span *s, const rb_goal_reading *goal, size_t link, bool slides)
{
    for (size_t i = 0; i < goal->joint_count; i++)
        if (goal->joints[i].link == link)
            include_value(s, goal->joints[i].value, 0);
    for (size_t i = 0; slides && i < goal->position_count; i++)
        for (size_t k = 0; goal->positions[i].frame == RB_NO_LINK && k < goal->positions[i].regions.count;
             k++)
            include_object(s, &goal->positions[i].regions.items[k]);
}

/* How far the shapes that a link carries reach from it, at the start. */
static double size_at_start(const rb_arm_reading *r, const rb_frame *frames, size_t link)
{
    const rb_robot *robot = &r->model.robot;
    double size = 0;
    for (size_t i = link; i < robot->link_count; i++) {
        if (!rb_robot_carries(robot, link, i))
            continue;
        size = rb_max(size, rb_vec_distance(frames[i].origin, frames[link].origin));
        for (size_t k = 0; k < robot->links[i].shapes.count; k++) {
            const rb_ball ball = rb_verifier_object_ball(&robot->links[i].shapes.items[k]);
            const rb_point centre = rb_frame_apply(&frames[i], ball.centre);
            size = rb_max(size, rb_vec_distance(centre, frames[link].origin) + ball.radius);
        }
    }
    return size;
}

/* Sets bounds that hold the start, the goals and the obstacles, with room for the robot to pass round
 * them. */
static void bound_joint(rb_arm_reading *r, const rb_frame *frames, size_t link)
{
    rb_joint *joint = rb_arm_joint(r, link);
    const bool slides = joint->kind == RB_JOINT_PRISMATIC;
    const double start = r->start.joints.values[link];
    span s = {.lower = start, .upper = start, .axis = rb_basis_apply(&frames[link].basis, joint->axis)};
    s.origin = rb_vec_along(frames[link].origin, s.axis, -start);
    for (size_t i = 0; i < r->goal_count; i++)
        include_goal(&s, &r->goals[i], link, slides);
    for (size_t i = 0; slides && i < r->arm.obstacles.count; i++)
        if (!r->tags[i].is_plane)
            include_object(&s, &r->arm.obstacles.items[i]);
    const double room = slides ? 2 * size_at_start(r, frames, link) + r->arm.enlarge : RB_TAU;
    joint->lower = isinf(joint->lower) ? rb_min(floor(s.lower - room), joint->upper) : joint->lower;
    joint->upper = isinf(joint->upper) ? rb_max(ceil(s.upper + room), joint->lower) : joint->upper;
    rb_loader_warn(
        r->loader, r->map,
        "joint '%s' has no limits, so it is kept near the start, goal and obstacles; `check` shows the "
        "bounds, and `joint_limits: {%s: [LOWER, UPPER]}` sets them",
        joint->name, joint->name);
}

void rb_arm_bound_joints(rb_arm_reading *r)
{
    const rb_robot *robot = &r->model.robot;
    rb_frame *frames = RB_NEW(&r->scratch, rb_frame, robot->link_count);
    rb_robot_frames(robot, r->start.joints.values, frames);
    for (size_t link = 0; link < robot->link_count; link++) {
        const rb_joint *joint = rb_arm_joint(r, link);
        if (r->model.planned[link] && (isinf(joint->lower) || isinf(joint->upper)))
            bound_joint(r, frames, link);
    }
}
