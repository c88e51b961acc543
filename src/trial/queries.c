/* What a planner asks of its problem, through the trial. Declared in rrtbench/space.h. */
#include <assert.h>
#include <string.h>

#include "trial/trial.h"

unsigned rb_capabilities(const rb_trial *trial)
{
    return rb_problem_capabilities(trial->spec.problem);
}

const rb_space *rb_space_of(const rb_trial *trial)
{
    return trial->search.space;
}

size_t rb_state_size(const rb_trial *trial)
{
    return trial->search.space->size;
}

size_t rb_dimension(const rb_trial *trial)
{
    return rb_space_dimension(trial->search.space);
}

bool rb_normalise(const rb_trial *trial, double *state)
{
    return rb_space_normalise(trial->search.space, state);
}

/* The second test, which few states need, allows for rounding. */
static bool in_bounds(const rb_space *space, const double *state)
{
    bool inside = true;
    for (size_t i = 0; i < space->size; i++)
        inside &= (state[i] >= space->lower[i]) & (state[i] <= space->upper[i]);
    return inside || rb_space_first_outside(space, state) == space->size;
}

size_t rb_states_in_bounds(const rb_trial *trial, const double *states, size_t count)
{
    const rb_space *space = trial->search.space;
    size_t inside = 0;
    while (inside < count && in_bounds(space, states + inside * space->size))
        inside++;
    return inside;
}

const double *rb_start(const rb_trial *trial)
{
    return trial->start;
}

double rb_distance(const rb_trial *trial, const double *from, const double *to)
{
    return rb_space_distance(trial->search.space, from, to);
}

void rb_interpolate(const rb_trial *trial, const double *from, const double *to, double t, double *state)
{
    rb_space_interpolate(trial->search.space, from, to, t, state);
}

/* Moves at most a step from `origin` toward the target, along the edge from one of them to the other. */
static inline bool steer(const rb_trial *trial, const double *origin, const double *target, bool backward,
                         double step, double *state)
{
    assert(step >= 0);
    const double *from = backward ? target : origin, *to = backward ? origin : target;
    const double allowed = step == RB_AUTO ? rb_default_step(trial) : step;
    const double whole = step == RB_AUTO ? rb_step_measure(trial, from, to) : rb_distance(trial, from, to);
    if (whole <= allowed) {
        memmove(state, target, rb_state_size(trial) * sizeof *state);
        return true;
    }
    rb_interpolate(trial, from, to, backward ? 1 - allowed / whole : allowed / whole, state);
    return false;
}

bool rb_steer(const rb_trial *trial, const double *from, const double *target, double step, double *state)
{
    return steer(trial, from, target, false, step, state);
}

bool rb_steer_backward(const rb_trial *trial, const double *to, const double *target, double step,
                       double *state)
{
    return steer(trial, to, target, true, step, state);
}

double rb_problem_size(const rb_trial *trial)
{
    return trial->spec.problem->size;
}

double rb_step_measure(const rb_trial *trial, const double *from, const double *to)
{
    return rb_problem_step_measure(trial->spec.problem, from, to);
}

double rb_default_step(const rb_trial *trial)
{
    return trial->spec.problem->default_step;
}

double rb_resolution(const rb_trial *trial)
{
    return trial->spec.problem->edges.resolution;
}

double rb_cost(const rb_trial *trial, const double *from, const double *to)
{
    return rb_problem_cost(trial->spec.problem, from, to);
}

bool rb_cost_is_distance(const rb_trial *trial)
{
    return !trial->spec.problem->cost && trial->search.space->metric == RB_METRIC_SUM;
}

bool rb_state_free(rb_trial *trial, const double *state)
{
    return trial->spec.problem->checker_ops->state_free(trial->checker, state);
}

bool rb_edge_free(rb_trial *trial, const double *from, const double *to)
{
    assert(rb_capabilities(trial) & RB_EDGES);
    return trial->spec.problem->checker_ops->edge_free(trial->checker, from, to);
}

bool rb_at_goal(rb_trial *trial, const double *state)
{
    return trial->spec.problem->checker_ops->at_goal(trial->checker, state);
}

bool rb_goal_sample(rb_trial *trial, double *state)
{
    return trial->spec.problem->checker_ops->sample_goal(trial->checker, &trial->rng, state);
}

size_t rb_goal_regions(const rb_trial *trial)
{
    const size_t regions = trial->spec.problem->goal_regions;
    return regions > 0 ? regions : 1;
}

const rb_workspace *rb_workspace_of(const rb_trial *trial)
{
    return &trial->spec.problem->workspace;
}

rb_point rb_projection(const rb_trial *trial, const double *state)
{
    return trial->spec.problem->drawing->locate(trial->spec.problem, state);
}

rb_canvas *rb_trial_canvas(const rb_trial *trial)
{
    return trial->spec.canvas;
}
