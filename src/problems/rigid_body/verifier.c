/* A rigid body's verifier. */
#include "collision/mesh/verifier.h"

#include "collision/mesh/verifier_interior.h"
#include "problems/rigid_body/rigid.h"

/* As a share of the coordinates' size: how far apart rounding leaves triangles that cross. */
static const double TOUCHING = 1e-14;
/* How far a quaternion's length may be from 1. One that was printed with six digits passes. */
static const double UNIT_SLACK = 1e-5;

static rb_verifier_scene scene_of(const rb_problem *problem)
{
    const rb_rigid_body_settings *settings = &rb_rigid_of(problem)->settings;
    return (rb_verifier_scene){settings->robot->aabb_tree, settings->world->aabb_tree};
}

static rb_pose flat_pose(const double *state, double yaw)
{
    return (rb_pose){{state[0], state[1], 0}, {0, 0, sin(yaw / 2), cos(yaw / 2)}};
}

static rb_pose pose_of(const rb_problem *problem, const double *s)
{
    return rb_rigid_of(problem)->settings.planar ? flat_pose(s, s[2])
                                                 : (rb_pose){{s[0], s[1], s[2]}, {s[3], s[4], s[5], s[6]}};
}

/* A planner can hand in any numbers. Through a quaternion near zero, the robot would turn in no time. */
static bool is_pose(const rb_problem *problem, const double *s, rb_error *why)
{
    if (rb_rigid_of(problem)->settings.planar)
        return true;
    const double length = hypot(hypot(s[3], s[4]), hypot(s[5], s[6]));
    return fabs(length - 1) <= UNIT_SLACK || rb_fail(why, "a quaternion has length %g, not 1", length);
}

/* A start is often misplaced because the robot's origin is not where its author thinks, so say where. */
static bool fail_touching(const rb_problem *problem, const rb_verifier_contact *contact, rb_point origin,
                          rb_error *why)
{
    const rb_point at = contact->gap.on_world;
    const rb_bounds box = rb_rigid_of(problem)->settings.robot->bounds;
    return rb_fail(
        why,
        "the robot's triangle %zu touches the obstacles' triangle %zu at (%g, %g, %g); the robot's "
        "reference point is at (%g, %g, %g), and about that the unturned robot spans (%g, %g, %g) to "
        "(%g, %g, %g)",
        contact->robot_triangle + 1, contact->world_triangle + 1, at.x, at.y, at.z, origin.x, origin.y,
        origin.z, box.lower.x, box.lower.y, box.lower.z, box.upper.x, box.upper.y, box.upper.z);
}

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    if (!is_pose(problem, state, why))
        return false;
    const rb_verifier_scene scene = scene_of(problem);
    const rb_pose pose = pose_of(problem, state);
    const double limit = fmax(clearance, TOUCHING * (scene.robot->reach + scene.world->reach));
    rb_verifier_contact contact;
    if (rb_verifier_mesh_nearest(&scene, &pose, limit, &contact))
        return fail_touching(problem, &contact, pose.position, why);
    const rb_rigid_body_settings *settings = &rb_rigid_of(problem)->settings;
    return rb_verifier_interiors_apart(settings->robot->interior, &pose, settings->world->interior, why);
}

static rb_pose end_pose(const rb_problem *problem, const double *from, const double *to)
{
    if (!rb_rigid_of(problem)->settings.planar)
        return pose_of(problem, to);
    const double turn = remainder(to[2] - from[2], RB_TAU);
    return flat_pose(to, from[2] + copysign(fmin(fabs(turn), RB_RIGID_WIDEST_YAW), turn));
}

bool rb_rigid_edge_clear_by(const rb_problem *problem, const double *from, const double *to, double tolerance,
                            rb_error *why)
{
    if (!is_pose(problem, from, why) || !is_pose(problem, to, why))
        return false;
    const rb_verifier_scene scene = scene_of(problem);
    const rb_pose start = pose_of(problem, from), end = end_pose(problem, from, to);
    rb_verifier_contact contact;
    if (rb_verifier_mesh_edge_clear(&scene, &start, &end, tolerance, &contact))
        return true;
    const rb_point at = contact.gap.on_world;
    return rb_fail(
        why,
        "%.4g%% of the way: the robot's triangle %zu touches the obstacles' triangle %zu at (%g, %g, %g)",
        100 * contact.t, contact.robot_triangle + 1, contact.world_triangle + 1, at.x, at.y, at.z);
}

static bool edge_clear(const rb_problem *problem, const double *from, const double *to, rb_error *why)
{
    return rb_rigid_edge_clear_by(problem, from, to, RB_VERIFY_TOLERANCE * problem->size, why);
}

/* Loose enough for a path that another program printed with six digits. */
static bool at_goal(const rb_problem *problem, size_t goal, const double *state)
{
    (void)goal;
    const rb_rigid_body_settings *settings = &rb_rigid_of(problem)->settings;
    return rb_space_distance(&problem->space, state, settings->goal) <= settings->tolerance ||
           rb_problem_step_measure(problem, state, settings->goal) <=
               10 * RB_VERIFY_TOLERANCE * problem->size;
}

const rb_verifier_ops rb_rigid_verifier = {
    .state_clear = state_clear, .edge_clear = edge_clear, .at_goal = at_goal};
