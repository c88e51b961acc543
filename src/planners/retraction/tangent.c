#include "planners/retraction/tangent.h"

#include "base/maths.h"
#include "planners/retraction/linear.h"
#include "space/velocity.h"
#include "trial/contacts.h"
#include "trial/trial.h"

/* A part of the state may have no weight, and moves are divided by the scales. */
static const double LEAST_SCALE = 1e-6;

rb_tangent rb_tangent_start(rb_trial *trial)
{
    rb_tangent tangent = {
        .trial = trial, .size = rb_velocity_size(trial->space), .state = rb_state_new(trial)};
    tangent.scales = rb_move_new(&tangent);
    tangent.velocity = rb_move_new(&tangent);
    rb_velocity_scales(trial->space, tangent.scales);
    for (size_t i = 0; i < tangent.size; i++)
        tangent.scales[i] = rb_max(tangent.scales[i], LEAST_SCALE);
    return tangent;
}

double *rb_move_new(const rb_tangent *tangent)
{
    return RB_ALLOC(tangent->trial, double, tangent->size);
}

rb_room rb_room_new(const rb_tangent *tangent)
{
    double *both = RB_ALLOC(tangent->trial, double, 2 * tangent->size);
    return (rb_room){both, both + tangent->size};
}

void rb_move_between(const rb_tangent *tangent, const double *from, const double *to, double *move)
{
    rb_velocity_between(tangent->trial->space, from, to, move);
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
    rb_velocity_step(tangent->trial->space, from, rb_move_velocity(tangent, move), share, state);
}

double rb_span_between(const rb_trial *trial, const double *from, const double *to, rb_measure measure)
{
    if (measure == RB_MEASURE_DISTANCE)
        return rb_distance(trial, from, to);
    const rb_problem *problem = trial->spec.problem;
    return measure == RB_MEASURE_TRAVEL ? rb_step_measure(problem, from, to)
                                        : rb_displacement(problem, from, to);
}

double rb_move_span(const rb_tangent *tangent, const double *from, const double *move, rb_measure measure)
{
    /* Spans are proportional along an edge, so a part too short for any angle to wrap stands for the whole.
     */
    const rb_trial *trial = tangent->trial;
    const double *velocity = rb_move_velocity(tangent, move);
    const double share = 1 / rb_max(rb_norm(velocity, tangent->size), 1);
    rb_velocity_step(trial->space, from, velocity, share, tangent->state);
    return rb_span_between(trial, from, tangent->state, measure) / share;
}

void rb_move_random(const rb_tangent *tangent, double *move)
{
    do {
        for (size_t i = 0; i < tangent->size; i++)
            move[i] = rb_rng_normal(&tangent->trial->rng);
    } while (rb_make_unit(move, tangent->size) == 0);
}

void rb_room_around(const rb_tangent *tangent, const double *state, const rb_room *room)
{
    const rb_space *space = tangent->trial->space;
    size_t at = 0;
    size_t k = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const bool turns = part->kind == RB_PART_ROTATION;
        for (size_t i = at; i < at + part->size - turns; i++, k++) {
            const bool endless = turns || (space->wraps && space->wraps[i]);
            room->low[k] = endless ? -INFINITY : rb_min(space->lower[i] - state[i], 0) * tangent->scales[k];
            room->high[k] = endless ? INFINITY : rb_max(space->upper[i] - state[i], 0) * tangent->scales[k];
        }
    }
}

void rb_room_confine(const rb_tangent *tangent, const rb_room *room, double *move)
{
    for (size_t i = 0; i < tangent->size; i++)
        move[i] = rb_clamp(move[i], room->low[i], room->high[i]);
}

double rb_room_share(const rb_tangent *tangent, const rb_room *room, const double *move)
{
    double share = 1;
    for (size_t i = 0; i < tangent->size; i++)
        if (move[i] < room->low[i] || move[i] > room->high[i])
            share = rb_min(share, (move[i] < 0 ? room->low[i] : room->high[i]) / move[i]);
    return share;
}
