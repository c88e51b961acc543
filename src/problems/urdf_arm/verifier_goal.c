/* The verifier's test of an arm's goals, with libm and formulas of its own. Each test allows a little more
 * than the goal does, for a path that was printed with few digits. */
#include "collision/solids/verifier.h"
#include "problems/urdf_arm/arm.h"

static rb_frame frame_of(const rb_kinematic_model *model, const double *state, size_t link, size_t carrier)
{
    const rb_frame own = rb_urdf_verifier_frame(model, state, link),
                   other = rb_urdf_verifier_frame(model, state, carrier);
    const rb_frame back = rb_frame_inverted(&other);
    return rb_frame_within(&back, &own);
}

static bool joints_hold(const rb_kinematic_model *model, const rb_urdf_goal *goal, const double *state)
{
    const double rounding = 10 * RB_VERIFY_TOLERANCE;
    bool each = true;
    for (size_t i = 0; i < model->space.size; i++)
        each &= fabs(rb_model_change(model, i, state, goal->middle)) <= goal->half[i] + rounding;
    return each || (goal->distance > 0 &&
                    rb_space_distance(&model->space, state, goal->state) <= goal->distance + rounding);
}

static bool is_in_region(rb_point p, const rb_object *region, double rounding)
{
    if (!region->bvh)
        return rb_verifier_point_to_solid(p, &region->solid) <= rounding;
    for (size_t i = 0; i < region->bvh->count; i++) {
        const rb_triangle face = rb_object_part(region, i).triangle;
        if (rb_vec_dot(rb_vec_unit(rb_triangle_normal(&face)), rb_vec_sub(p, face.corner[0])) > rounding)
            return false;
    }
    return true;
}

static bool position_holds(const rb_kinematic_model *model, const rb_position_constraint *position,
                           const double *state)
{
    const rb_frame link = frame_of(model, state, position->link, position->frame);
    const rb_point p = rb_frame_apply(&link, position->offset);
    for (size_t i = 0; i < position->regions.count; i++)
        if (is_in_region(p, &position->regions.items[i], RB_VERIFY_TOLERANCE * model->reach))
            return true;
    return false;
}

/* The quaternion of the turn from one basis to another, in the first one's axes, by Shepperd's method: of its
 * four multiples that the matrix gives, the longest is the best conditioned. */
static rb_quat relative_turn(const rb_basis *from, const rb_basis *to)
{
    double m[3][3];
    for (size_t i = 0; i < 9; i++)
        m[i / 3][i % 3] = rb_vec_dot(from->axis[i / 3], to->axis[i % 3]);
    const double wx = m[2][1] - m[1][2], wy = m[0][2] - m[2][0], wz = m[1][0] - m[0][1];
    const double xy = m[0][1] + m[1][0], xz = m[0][2] + m[2][0], yz = m[1][2] + m[2][1];
    const double xx = 1 + m[0][0] - m[1][1] - m[2][2], yy = 1 - m[0][0] + m[1][1] - m[2][2];
    const double zz = 1 - m[0][0] - m[1][1] + m[2][2], ww = 4 - xx - yy - zz;
    const double largest = fmax(fmax(xx, yy), fmax(zz, ww));
    if (largest == ww)
        return rb_quat_unit((rb_quat){wx, wy, wz, ww});
    if (largest == xx)
        return rb_quat_unit((rb_quat){xx, xy, xz, wx});
    return rb_quat_unit(largest == yy ? (rb_quat){xy, yy, yz, wy} : (rb_quat){xz, yz, zz, wz});
}

/* Bernardes and Viollet (2022): half the sum and half the difference of the first and last angles each have
 * an arctangent. At a quarter turn about y one of them is arbitrary, and the tighter axis gets no turn. */
static rb_point euler_angles(rb_quat q, rb_point tolerance)
{
    const double up = hypot(q.x + q.z, q.w + q.y), down = hypot(q.x - q.z, q.w - q.y);
    const double sign = tolerance.x > tolerance.z ? 1 : -1;
    double sum = atan2(q.x + q.z, q.w + q.y), difference = atan2(q.x - q.z, q.w - q.y);
    if (down < 1e-9)
        difference = sign * sum;
    if (up < 1e-9)
        sum = sign * difference;
    return (rb_point){remainder(sum + difference, RB_TAU), 2 * atan2(up, down) - RB_PI / 2,
                      remainder(sum - difference, RB_TAU)};
}

static bool orientation_holds(const rb_kinematic_model *model, const rb_orientation_constraint *orientation,
                              const double *state)
{
    const rb_frame link = frame_of(model, state, orientation->link, orientation->frame);
    const rb_quat q = relative_turn(&orientation->wanted, &link.basis);
    const rb_point sine = {q.x, q.y, q.z}, tolerance = orientation->tolerance;
    const double angle = 2 * atan2(rb_vec_length(sine), fabs(q.w));
    if (orientation->measure == RB_TURN_ANGLE)
        return angle <= tolerance.x + RB_VERIFY_TOLERANCE;
    const rb_point axis =
        rb_basis_undo(&orientation->axes, rb_basis_apply(&orientation->wanted, rb_vec_unit(sine)));
    const rb_point error =
        orientation->measure == RB_TURN_EULER ? euler_angles(q, tolerance) : rb_vec_scale(axis, angle);
    return fabs(error.x) <= tolerance.x + RB_VERIFY_TOLERANCE &&
           fabs(error.y) <= tolerance.y + RB_VERIFY_TOLERANCE &&
           fabs(error.z) <= tolerance.z + RB_VERIFY_TOLERANCE;
}

static bool goal_holds(const rb_kinematic_model *model, const rb_urdf_goal *goal, const double *state)
{
    for (size_t i = 0; i < goal->position_count; i++)
        if (!position_holds(model, &goal->positions[i], state))
            return false;
    for (size_t i = 0; i < goal->orientation_count; i++)
        if (!orientation_holds(model, &goal->orientations[i], state))
            return false;
    return !goal->middle || joints_hold(model, goal, state);
}

bool rb_urdf_verifier_at_goal(const rb_problem *problem, size_t index, const double *state)
{
    (void)index;
    const rb_urdf_arm_settings *settings = &rb_urdf_arm_of(problem)->settings;
    for (size_t i = 0; i < settings->goal_count; i++)
        if (goal_holds(settings->model, &settings->goals[i], state))
            return true;
    return false;
}
