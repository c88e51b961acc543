/* The dynamics capability: a simulator as a black box, which moves a state in steps of a fixed length.
 *
 * Between two steps the body moves straight while it turns the short way about a fixed axis, which is just
 * what an Euler step does. A higher-order integrator's steps follow the curve that solves the equations of
 * motion. A path's row is a state, the control that leaves it, and that control's duration.
 */
#ifndef RB_TRIAL_DYNAMICS_H
#define RB_TRIAL_DYNAMICS_H

#include "trial/problem.h"

enum { RB_MAX_DYNAMIC_STATE = 13, RB_MAX_CONTROL_SIZE = 3, RB_MAX_CONTROL_STEPS = 10000 };

/* A control, and for how many of the simulator's steps it is held. */
typedef struct rb_control {
    double value[RB_MAX_CONTROL_SIZE];
    size_t steps;
} rb_control;

/* For dynamics that are the same wherever the robot stands and whichever way it faces. A state is a pose and
 * then other numbers; seen from the robot's own frame, those are its local state. The distance must not
 * depend on the frame. No output may overlap an input. */
typedef struct rb_local_frame {
    size_t pose_size, size; /* numbers in a pose, and in a local state, which may have none */
    const double *scales;   /* the local distance is the Euclidean one after each number is scaled by these */
    /* The state as seen from the anchor's frame, and back. */
    void (*relative)(const double *anchor, const double *state, double *seen);
    void (*absolute)(const double *anchor, const double *seen, double *state);
    /* `seen` came `seconds` after the local state `recorded`. Corrects it, to first order, to what the same
     * control would have made of the local state `actual`. NULL where a local state has no numbers. */
    void (*refit)(const rb_problem *problem, const double *recorded, const double *actual, double seconds,
                  double *seen);
} rb_local_frame;

typedef struct rb_dynamics {
    size_t control_size;
    const double *control_lower, *control_upper;
    const char *const *control_names;
    double step;                 /* seconds */
    size_t min_steps, max_steps; /* of a random control */
    double goal_tolerance;
    uint64_t hash;               /* of all that shapes a random motion, and of nothing in the scene */
    const rb_local_frame *local; /* every model declares one */

    /* Writes the state after each step. Gives their number, which falls short if the numbers blow up. The
     * result depends on nothing that the worker did before. */
    size_t (*simulate)(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                       const rb_control *control, double *states);
    /* Optional, and faster than simulating each: the first of the controls that end nearest the target. */
    size_t (*best_control)(rb_checker *checker, const double *from, const rb_control *controls, size_t count,
                           const double *target);
    /* How many of these states, one after another, are reached from `from` before anything is touched. The
     * control made them, one in each step. If it is NULL they are only estimates, and are joined straight. */
    size_t (*free_steps)(rb_checker *checker, const double *from, const rb_control *control,
                         const double *states, size_t count);
    bool (*near_obstacle)(rb_checker *checker, const double *state, double within);
    /* In the measure of goal_tolerance. */
    double (*goal_distance)(const rb_problem *problem, const double *state);
} rb_dynamics;

/* Uniform in value and in steps. */
static inline rb_control rb_control_sample(const rb_dynamics *dynamics, rb_rng *rng)
{
    rb_control control = {.steps = dynamics->min_steps};
    for (size_t i = 0; i < dynamics->control_size; i++)
        control.value[i] = rb_rng_between(rng, dynamics->control_lower[i], dynamics->control_upper[i]);
    control.steps += rb_rng_below(rng, dynamics->max_steps - dynamics->min_steps + 1);
    return control;
}

/* The control of a path's row. False if its duration is not a whole number of steps, within the limit. */
bool rb_control_of_row(const rb_problem *problem, const double *row, rb_control *control);
void rb_control_to_row(const rb_problem *problem, const rb_control *control, double *row);

/* Writes the state's local->size numbers. */
void rb_local_state(const rb_local_frame *local, const double *state, double *numbers);
double rb_local_distance(const rb_local_frame *local, const double *a, const double *b);

#endif
