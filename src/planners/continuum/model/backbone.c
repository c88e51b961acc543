#include "planners/continuum/model/backbone.h"

#include <assert.h>

static const double SQRT_3 = 1.7320508075688772;

rb_backbone rb_backbone_straight(double length)
{
    return (rb_backbone){
        .length = length, .curvature = rb_profile_constant(0), .torsion = rb_profile_constant(0)};
}

/* The exponential map of SE(3): the screw motion that turns by the vector `turn` while it moves by `advance`
 * in its own turning frame. */
static rb_pose screw(rb_point turn, rb_point advance)
{
    const double angle = rb_vec_length(turn);
    if (angle == 0)
        return (rb_pose){advance, RB_QUAT_IDENTITY};
    const rb_sin_cos half = rb_sincos(angle / 2);
    const rb_point axis = rb_vec_scale(turn, 1 / angle), across = rb_vec_cross(axis, advance);
    const rb_point swung = rb_vec_along(advance, across, 2 * half.sin * half.sin / angle);
    return (rb_pose){rb_vec_along(swung, rb_vec_cross(axis, across), 1 - 2 * half.sin * half.cos / angle),
                     {axis.x * half.sin, axis.y * half.sin, axis.z * half.sin, half.cos}};
}

/* The Darboux vector: the rate at which the Frenet frame turns, in its own axes. */
static rb_point darboux(const rb_frenet_frames *frames, double share)
{
    return (rb_point){.x = rb_quartic_at(&frames->torsion, share),
                      .z = rb_quartic_at(&frames->curvature, share)};
}

/* A fourth-order Magnus step between two shares of the length, from the rates at the two Gauss points. It is
 * a rigid motion, so the frame stays orthonormal. */
static rb_pose magnus_step(const rb_frenet_frames *frames, const rb_pose *pose, double from, double to)
{
    const double middle = (from + to) / 2, spread = (to - from) * SQRT_3 / 6;
    const rb_point early = darboux(frames, middle - spread), late = darboux(frames, middle + spread);
    const double length = (to - from) * frames->length, correction = length * length * SQRT_3 / 12;
    const rb_point mean_turn = rb_vec_scale(rb_vec_add(early, late), length / 2);
    const rb_pose motion = screw(rb_vec_along(mean_turn, rb_vec_cross(early, late), correction),
                                 (rb_point){.x = length, .y = correction * (early.z - late.z)});
    return rb_pose_compose(pose, &motion);
}

void rb_backbone_integrate(const rb_backbone *backbone, rb_frenet_frames *frames)
{
    assert(backbone->length > 0);
    const bool helix =
        rb_profile_is_constant(&backbone->curvature) && rb_profile_is_constant(&backbone->torsion);
    const int steps = helix ? 1 : RB_BACKBONE_STEPS;
    frames->length = backbone->length;
    frames->curvature = rb_profile_quartic(&backbone->curvature);
    frames->torsion = rb_profile_quartic(&backbone->torsion);
    frames->steps = steps;
    frames->poses[0] = (rb_pose){.rotation = rb_quat_about((rb_point){.z = 1}, backbone->heading)};
    for (int i = 0; i < steps; i++)
        frames->poses[i + 1] =
            magnus_step(frames, &frames->poses[i], (double)i / steps, (double)(i + 1) / steps);
}

/* The heading is applied last, so that the rounding of the shape does not depend on it. */
rb_point rb_backbone_tip(const rb_backbone *backbone)
{
    rb_backbone along_x = *backbone;
    along_x.heading = 0;
    rb_frenet_frames frames;
    rb_backbone_integrate(&along_x, &frames);
    return rb_quat_rotate(rb_quat_about((rb_point){.z = 1}, backbone->heading),
                          frames.poses[frames.steps].position);
}

rb_point rb_frenet_point(const rb_frenet_frames *frames, double along)
{
    const double share = rb_clamp(along / frames->length, 0, 1);
    const int before = (int)(share * frames->steps);
    const rb_pose pose = magnus_step(frames, &frames->poses[before], (double)before / frames->steps, share);
    if (along > frames->length)
        return rb_pose_apply(&pose, (rb_point){.x = along - frames->length});
    return pose.position;
}
