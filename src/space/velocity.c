/* The velocities of rrtbench/contacts.h. */
#include "base/vec3.h"
#include "space/space.h"

static rb_quat quaternion_at(const double *q)
{
    return (rb_quat){q[0], q[1], q[2], q[3]};
}

static double wrapped(const rb_space *space, size_t i, double value)
{
    return rb_space_wraps(space, i) ? rb_wrap_angle(value) : value;
}

void rb_velocity_between(const rb_space *space, const double *from, const double *to, double *velocity)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->kind == RB_PART_ROTATION) {
            const rb_point turn = rb_quat_turn_between(quaternion_at(from + at), quaternion_at(to + at));
            *velocity++ = turn.x;
            *velocity++ = turn.y;
            *velocity++ = turn.z;
            continue;
        }
        for (size_t i = at; i < at + part->size; i++)
            *velocity++ = wrapped(space, i, to[i] - from[i]);
    }
}

static void turn_by(const double *from, const double *rates, double time, double *q)
{
    const rb_point turn = {rates[0], rates[1], rates[2]};
    const rb_quat change = rb_quat_about(rb_vec_unit(turn), time * rb_vec_length(turn));
    const rb_quat turned = rb_quat_unit(rb_quat_multiply(change, quaternion_at(from)));
    q[0] = turned.x;
    q[1] = turned.y;
    q[2] = turned.z;
    q[3] = turned.w;
}

void rb_velocity_step(const rb_space *space, const double *from, const double *velocity, double time,
                      double *state)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->kind == RB_PART_ROTATION)
            turn_by(from + at, velocity, time, state + at);
        else
            for (size_t i = 0; i < part->size; i++)
                state[at + i] = wrapped(space, at + i, from[at + i] + time * velocity[i]);
        velocity += rb_part_dimension(part);
    }
}

void rb_velocity_scales(const rb_space *space, double *scales)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const double weight = space->metric == RB_METRIC_SUM ? part->weight : sqrt(part->weight);
        /* The metric counts half of a rotation's angle. */
        for (size_t i = 0; i < rb_part_dimension(part); i++)
            *scales++ = weight * (part->kind == RB_PART_ROTATION ? 0.5 : rb_space_scale(space, at + i));
    }
}
