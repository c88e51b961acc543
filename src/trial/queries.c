/* What a planner asks of its problem, through the trial. Declared in rrtbench.h. */
#include <string.h>

#include "trial/trial.h"

size_t rb_state_size(const rb_trial *trial)
{
    return trial->space->size;
}

const double *rb_start(const rb_trial *trial)
{
    return trial->start;
}

void rb_sample(rb_trial *trial, double *state)
{
    rb_space_sample(trial->space, &trial->rng, state);
}

double rb_distance(const rb_trial *trial, const double *a, const double *b)
{
    return rb_space_distance(trial->space, a, b);
}

void rb_interpolate(const rb_trial *trial, const double *from, const double *to, double t, double *state)
{
    rb_space_interpolate(trial->space, from, to, t, state);
}

bool rb_steer(const rb_trial *trial, const double *from, const double *target, double step, double *state)
{
    const rb_problem *problem = trial->spec.problem;
    const bool automatic = step == RB_AUTO;
    const double allowed = automatic ? problem->default_step : step;
    const double whole =
        automatic ? rb_step_measure(problem, from, target) : rb_distance(trial, from, target);
    if (whole <= allowed)
        memmove(state, target, trial->space->size * sizeof *state);
    else
        rb_interpolate(trial, from, target, allowed / whole, state);
    return whole <= allowed;
}

bool rb_state_free(rb_trial *trial, const double *state)
{
    return trial->spec.problem->checker_ops->state_free(trial->checker, state);
}

bool rb_edge_free(rb_trial *trial, const double *from, const double *to)
{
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

rb_point rb_task_sample(rb_trial *trial)
{
    const rb_workspace *box = &trial->spec.problem->workspace;
    rb_point point = {0};
    point.x = rb_rng_between(&trial->rng, box->lower.x, box->upper.x);
    point.y = rb_rng_between(&trial->rng, box->lower.y, box->upper.y);
    if (box->dimensions == 3)
        point.z = rb_rng_between(&trial->rng, box->lower.z, box->upper.z);
    return point;
}

rb_point rb_task_goal(const rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    return problem->task->goal(problem, trial->checker->goal);
}

rb_point rb_task_tip(rb_trial *trial, const double *state)
{
    return trial->spec.problem->task->tip(trial->checker, state);
}

bool rb_task_steer(rb_trial *trial, const rb_task_control *control, const double *from, rb_point target,
                   const double *posture, double *state)
{
    return trial->spec.problem->task->steer(trial->checker, control, from, target, posture, state);
}
