#include "planners/retraction/tangent.h"

#include <math.h>

#include "planners/retraction/linear.h"

/* A part of the state may have no weight, and moves are divided by the scales. */
static const double LEAST_SCALE = 1e-6;

rb_tangent rb_tangent_start(rb_trial *trial)
{
    rb_tangent tangent = {.trial = trial,
                          .space = rb_space_of(trial),
                          .size = rb_dimension(trial),
                          .state = rb_state_new(trial)};
    tangent.scales = rb_move_new(&tangent);
    tangent.velocity = rb_move_new(&tangent);
    rb_velocity_scales(tangent.space, tangent.scales);
    for (size_t i = 0; i < tangent.size; i++)
        tangent.scales[i] = rb_max(tangent.scales[i], LEAST_SCALE);
    return tangent;
}

double *rb_move_new(const rb_tangent *tangent)
{
    return RB_ALLOC(tangent->trial, double, tangent->size);
}

rb_move_limits rb_move_limits_new(const rb_tangent *tangent)
{
    double *both = RB_ALLOC(tangent->trial, double, 2 * tangent->size);
    return (rb_move_limits){both, both + tangent->size};
}

void rb_move_between(const rb_tangent *tangent, const double *from, const double *to, double *move)
{
    rb_velocity_between(tangent->space, from, to, move);
    for (size_t i = 0; i < tangent->size; i++)
        move[i] *= tangent->scales[i];
}

const double *rb_move_velocity(const rb_tangent *tangent, const double *move)
{
    for (size_t i = 0; i < tangent->size; i++)
        tangent->velocity[i] = move[i] / tangent->scales[i];
    return tangent->velocity;
}

void rb_move_apply(const rb_tangent *tangent, const double *from, const double *move, double share,
                   double *state)
{
    rb_velocity_step(tangent->space, from, rb_move_velocity(tangent, move), share, state);
}

double rb_measure_edge(const rb_trial *trial, const double *from, const double *to, rb_measure measure)
{
    if (measure == RB_MEASURE_DISTANCE)
        return rb_distance(trial, from, to);
    return measure == RB_MEASURE_STEP ? rb_step_measure(trial, from, to) : rb_displacement(trial, from, to);
}

double rb_measure_move(const rb_tangent *tangent, const double *from, const double *move, rb_measure measure)
{
    /* Measures are proportional along an edge, so a part too short for any angle to wrap stands for the
     * whole.
     */
    const rb_trial *trial = tangent->trial;
    const double *velocity = rb_move_velocity(tangent, move);
    const double share = 1 / rb_max(rb_norm(velocity, tangent->size), 1);
    rb_velocity_step(tangent->space, from, velocity, share, tangent->state);
    return rb_measure_edge(trial, from, tangent->state, measure) / share;
}

void rb_move_random(const rb_tangent *tangent, double *move)
{
    do {
        for (size_t i = 0; i < tangent->size; i++)
            move[i] = rb_random_gaussian(tangent->trial);
    } while (rb_make_unit(move, tangent->size) == 0);
}

void rb_move_limits_at(const rb_tangent *tangent, const double *state, const rb_move_limits *limits)
{
    const rb_space *space = tangent->space;
    size_t at = 0;
    size_t k = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const bool turns = part->kind == RB_PART_ROTATION;
        for (size_t i = at; i < at + part->size - turns; i++, k++) {
            const bool endless = turns || (space->wraps && space->wraps[i]);
            limits->low[k] = endless ? -INFINITY : rb_min(space->lower[i] - state[i], 0) * tangent->scales[k];
            limits->high[k] = endless ? INFINITY : rb_max(space->upper[i] - state[i], 0) * tangent->scales[k];
        }
    }
}

void rb_move_clamp(const rb_tangent *tangent, const rb_move_limits *limits, double *move)
{
    for (size_t i = 0; i < tangent->size; i++)
        move[i] = rb_clamp(move[i], limits->low[i], limits->high[i]);
}

double rb_move_share_within(const rb_tangent *tangent, const rb_move_limits *limits, const double *move)
{
    double share = 1;
    for (size_t i = 0; i < tangent->size; i++)
        if (move[i] < limits->low[i] || move[i] > limits->high[i])
            share = rb_min(share, (move[i] < 0 ? limits->low[i] : limits->high[i]) / move[i]);
    return share;
}
