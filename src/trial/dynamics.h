/* What a problem with RB_DYNAMICS provides for rrtbench/dynamics.h. A path's row is a state, the control that
 * leaves it, and that control's duration. */
#ifndef RB_TRIAL_DYNAMICS_H
#define RB_TRIAL_DYNAMICS_H

#include "trial/problem.h"

typedef struct rb_dynamics_ops {
    /* As rb_simulate. The result depends on nothing that the worker did before. */
    size_t (*simulate)(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                       const rb_control *control, double *states);
    /* Optional, where there is a faster way than to simulate each. */
    size_t (*best_control)(rb_checker *checker, const double *from, const rb_control *controls, size_t count,
                           const double *target);
    size_t (*free_steps)(rb_checker *checker, const double *from, const rb_control *control,
                         const double *states, size_t count);
    /* Optional, where free_steps proves nothing. With certified edges, a solution's motions must pass this
     * too. */
    bool (*certify_motion)(rb_checker *checker, const double *from, const rb_control *control);
    /* Only with a local frame. */
    bool (*near_obstacle)(rb_checker *checker, const double *state, double within);
    double (*goal_distance)(const rb_problem *problem, const double *state);
} rb_dynamics_ops;

/* An item of a tree's `controls`. */
typedef struct rb_stored_control {
    size_t steps;
    double value[];
} rb_stored_control;

/* Uniform in value and in steps. The control points at `value`. */
static inline rb_control rb_control_sample(const rb_dynamics *dynamics, rb_rng *rng, double *restrict value)
{
    for (size_t i = 0; i < dynamics->control_size; i++)
        value[i] = rb_rng_between(rng, dynamics->control_lower[i], dynamics->control_upper[i]);
    /* As rb_rng_below, but an int converts to a double and back faster than a size_t. */
    const int choices = (int)(dynamics->max_steps - dynamics->min_steps + 1);
    return (rb_control){value, dynamics->min_steps + (size_t)(int)(rb_rng_unit(rng) * choices)};
}

/* The control points into the row. False if its duration is not a whole number of steps, within the limit. */
bool rb_control_of_row(const rb_problem *problem, const double *row, rb_control *control);
void rb_control_to_row(const rb_problem *problem, const rb_control *control, double *row);

#endif
