/* The path that a trial holds. Declared in trial.h and rrtbench.h. */
#include <math.h>
#include <string.h>

#include "trial/dynamics.h"
#include "trial/trial.h"

rb_path rb_trial_path(const rb_trial *trial)
{
    return (rb_path){trial->solution.rows, trial->solution.count,
                     trial->search.space->size + trial->spec.problem->path_extra};
}

double *rb_trial_path_rows(rb_trial *trial, size_t count)
{
    rb_solution *solution = &trial->solution;
    const size_t width = rb_trial_path(trial).width;
    /* The new rows begin with the state at which the settled ones end. */
    const size_t kept = solution->settled ? solution->settled - 1 : 0;
    if (kept + count > solution->capacity) {
        double *rows = RB_ALLOC(trial, double, (kept + count) * width);
        if (kept)
            memcpy(rows, solution->rows, kept * width * sizeof *rows);
        solution->rows = rows;
        solution->capacity = kept + count;
    }
    solution->count = kept + count;
    return solution->rows + kept * width;
}

/* Drops the improvement that gained least, but never the first path. */
static void forget_least_gain(rb_improvements *record)
{
    const double *lengths = record->lengths;
    size_t least = 1;
    for (size_t i = 2; i < record->count; i++)
        if (lengths[i - 1] - lengths[i] < lengths[least - 1] - lengths[least])
            least = i;
    record->count--;
    for (size_t i = least; i < record->count; i++) {
        record->seconds[i] = record->seconds[i + 1];
        record->lengths[i] = record->lengths[i + 1];
    }
}

void rb_trial_path_done(rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    const double now = rb_trial_seconds(trial);
    if (isnan(trial->solution.found_seconds))
        trial->solution.found_seconds = now;
    if (!trial->spec.planner || !trial->spec.planner->keeps_improving || rb_later_goals(trial) > 0)
        return;

    rb_improvements *record = &trial->improvements;
    const rb_path path = rb_trial_path(trial);
    const double length = rb_path_length(problem, &path);
    if (isnan(length))
        return;
    if (record->count == RB_MAX_IMPROVEMENTS)
        forget_least_gain(record);
    record->seconds[record->count] = now;
    record->lengths[record->count++] = length;
}

bool rb_refusal_explain(const rb_refusal *refusal, rb_error *why)
{
    if (refusal->kind == RB_REFUSED_EMPTY_PATH)
        rb_fail(why, "its last path was refused: it has no states");
    else if (refusal->kind != RB_REFUSED_NOTHING)
        rb_fail(why, "its last path was refused: the edge between %s %zu and %zu is blocked",
                refusal->kind == RB_REFUSED_PATH_EDGE ? "states" : "nodes", refusal->from, refusal->to);
    return refusal->kind != RB_REFUSED_NOTHING;
}

bool rb_trial_certify_edge(rb_trial *trial, const double *from, const double *to)
{
    const rb_problem *problem = trial->spec.problem;
    return problem->edges.mode != RB_EDGES_CERTIFIED || !problem->checker_ops->certify_edge ||
           problem->checker_ops->certify_edge(trial->checker, from, to);
}

bool rb_trial_certify_motion(rb_trial *trial, const double *from, const rb_control *control)
{
    const rb_problem *problem = trial->spec.problem;
    return problem->edges.mode != RB_EDGES_CERTIFIED || !problem->dynamics_ops->certify_motion ||
           problem->dynamics_ops->certify_motion(trial->checker, from, control);
}

bool rb_edge_certified(rb_trial *trial, const double *from, const double *to)
{
    return rb_edge_free(trial, from, to) && rb_trial_certify_edge(trial, from, to);
}

/* A duration that is no whole number of steps is left for the verifier to explain. */
static bool certify_between_rows(rb_trial *trial, const double *row, const double *next)
{
    const rb_problem *problem = trial->spec.problem;
    if (!problem->dynamics)
        return rb_trial_certify_edge(trial, row, next);
    rb_control control;
    return !rb_control_of_row(problem, row, &control) || rb_trial_certify_motion(trial, row, &control);
}

bool rb_path_solves(rb_trial *trial, const double *states, size_t count)
{
    const size_t width = rb_trial_path(trial).width;
    if (count == 0) {
        trial->refusal = (rb_refusal){.kind = RB_REFUSED_EMPTY_PATH};
        return false;
    }
    for (size_t i = 1; i < count; i++) {
        if (!certify_between_rows(trial, states + (i - 1) * width, states + i * width)) {
            trial->refusal = (rb_refusal){RB_REFUSED_PATH_EDGE, i, i + 1};
            return false;
        }
    }
    memmove(rb_trial_path_rows(trial, count), states, count * width * sizeof *states);
    rb_trial_path_done(trial);
    return true;
}
