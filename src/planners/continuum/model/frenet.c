#include "planners/continuum/model/frenet.h"

#include "trial/trial.h"

enum { STEPS = 32 };

static const double SQRT_3 = 1.7320508075688772;

typedef struct rb_traced_segment {
    double start, length;
    rb_quartic curvature, torsion;
    int steps;
    rb_pose poses[STEPS + 1];
} rb_traced_segment;

/* The motion that turns by the vector `turn` while it advances by `advance` in its own turning frame. */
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

/* The Frenet equations say that the frame turns at this rate, in its own axes. */
static rb_point darboux(const rb_traced_segment *segment, double share)
{
    return (rb_point){.x = rb_quartic_at(&segment->torsion, share),
                      .z = rb_quartic_at(&segment->curvature, share)};
}

/* A Magnus step between two shares of the segment, which keeps the frame orthonormal. */
static rb_pose step(const rb_traced_segment *segment, const rb_pose *pose, double from, double to)
{
    const double middle = (from + to) / 2, spread = (to - from) * SQRT_3 / 6;
    const rb_point early = darboux(segment, middle - spread), late = darboux(segment, middle + spread);
    const double length = (to - from) * segment->length, correction = length * length * SQRT_3 / 12;
    const rb_point mean_turn = rb_vec_scale(rb_vec_add(early, late), length / 2);
    const rb_pose motion = screw(rb_vec_along(mean_turn, rb_vec_cross(early, late), correction),
                                 (rb_point){.x = length, .y = correction * (early.z - late.z)});
    return rb_pose_compose(pose, &motion);
}

/* Returns the pose at its end. */
static rb_pose integrate(const rb_backbone_segment *segment, rb_pose start, rb_traced_segment *traced)
{
    const bool helix =
        rb_profile_is_constant(&segment->curvature) && rb_profile_is_constant(&segment->torsion);
    const int steps = helix ? 1 : STEPS;
    traced->length = segment->length;
    traced->curvature = rb_profile_quartic(&segment->curvature);
    traced->torsion = rb_profile_quartic(&segment->torsion);
    traced->steps = steps;
    traced->poses[0] = start;
    for (int i = 0; i < steps; i++)
        traced->poses[i + 1] = step(traced, &traced->poses[i], (double)i / steps, (double)(i + 1) / steps);
    return traced->poses[steps];
}

rb_pose rb_backbone_pose_after(const rb_backbone *backbone, size_t count)
{
    rb_pose pose = {backbone->base, rb_quat_about((rb_point){.z = 1}, backbone->heading)};
    rb_traced_segment scratch;
    for (size_t i = 0; i < count; i++)
        pose = integrate(&backbone->segments[i], pose, &scratch);
    return pose;
}

rb_trace rb_trace_new(rb_trial *trial, size_t capacity)
{
    return (rb_trace){.segments = RB_ALLOC(trial, rb_traced_segment, capacity)};
}

void rb_trace_backbone(rb_trace *trace, const rb_backbone *backbone)
{
    rb_pose pose = rb_backbone_pose_after(backbone, 0);
    trace->count = backbone->count;
    trace->length = 0;
    for (size_t i = 0; i < backbone->count; i++) {
        rb_traced_segment *traced = &trace->segments[i];
        traced->start = trace->length;
        pose = integrate(&backbone->segments[i], pose, traced);
        trace->length += traced->length;
    }
}

static const rb_traced_segment *segment_at(const rb_trace *trace, double along)
{
    size_t low = 0, high = trace->count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (trace->segments[middle].start <= along)
            low = middle;
        else
            high = middle;
    }
    return &trace->segments[low];
}

static double share_at(const rb_traced_segment *segment, double along)
{
    return segment->length > 0 ? rb_clamp((along - segment->start) / segment->length, 0, 1) : 0;
}

rb_pose rb_trace_pose(const rb_trace *trace, double along)
{
    const rb_traced_segment *segment = segment_at(trace, along);
    const double share = share_at(segment, along);
    const int stored = (int)(share * segment->steps);
    rb_pose pose = step(segment, &segment->poses[stored], (double)stored / segment->steps, share);
    if (along > trace->length)
        pose.position = rb_pose_apply(&pose, (rb_point){.x = along - trace->length});
    return pose;
}
