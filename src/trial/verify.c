#include "trial/verify.h"

#include <math.h>
#include <stdio.h>

static double sum_of_costs(const rb_problem *problem, const rb_path *path)
{
    double length = 0;
    for (size_t i = 1; i < path->count; i++)
        length += rb_problem_cost(problem, rb_path_row(path, i - 1), rb_path_row(path, i));
    return length;
}

double rb_path_length(const rb_problem *problem, const rb_path *path)
{
    const rb_verifier_ops *verifier = problem->verifier;
    const double length =
        verifier->path_length ? verifier->path_length(problem, path) : sum_of_costs(problem, path);
    return length >= 0 && isfinite(length) ? length : NAN;
}

bool rb_state_collides(const rb_problem *problem, const double *state)
{
    rb_error why;
    return !problem->verifier->state_clear(problem, state, 0, &why);
}

static bool within_bounds(const rb_space *space, const double *state, rb_error *why)
{
    const size_t i = rb_space_first_outside(space, state);
    return i == space->size || rb_fail(why, "number %zu is %g, outside its bounds of %g to %g", i + 1,
                                       state[i], space->lower[i], space->upper[i]);
}

bool rb_verify_endpoint(const rb_problem *problem, const double *state, rb_error *why)
{
    return within_bounds(&problem->space, state, why) &&
           problem->verifier->state_clear(problem, state, RB_PLANNING_MARGIN * problem->size, why);
}

/* Loose enough for a path that another program printed with six digits. */
static bool leaves_start(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    const rb_space *space = &problem->space;
    const double gap = rb_space_edge_length(space, problem->start, path->rows);
    const double measure =
        problem->dynamics ? gap : rb_problem_step_measure(problem, problem->start, path->rows);
    if (measure <= 10 * RB_VERIFY_TOLERANCE * problem->size)
        return true;
    return rb_fail(why, "the first state is not the start, but %g away from it", gap);
}

static bool visits_goals(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    const size_t last_goal = problem->goal_count - 1;
    size_t goal = 0;
    for (size_t i = 0; i < path->count; i++)
        while (goal < last_goal && problem->verifier->at_goal(problem, goal, rb_path_row(path, i)))
            goal++;
    if (goal < last_goal)
        return rb_fail(why, "the path misses goal %zu", goal + 1);
    return problem->verifier->at_goal(problem, last_goal, rb_path_row(path, path->count - 1)) ||
           rb_fail(why, "the last state is not in the goal");
}

rb_state_text rb_text_of_state(const rb_space *space, const double *state)
{
    enum { MOST_SHOWN = 7 };
    rb_state_text out = {""};
    size_t length = 0;
    for (size_t i = 0; i < space->size && i < MOST_SHOWN; i++)
        length +=
            (size_t)snprintf(out.text + length, sizeof out.text - length, "%s%g", i ? ", " : "", state[i]);
    snprintf(out.text + length, sizeof out.text - length, "%s", space->size > MOST_SHOWN ? ", ..." : "");
    return out;
}

static bool fail_on_edge(const rb_space *space, const rb_path *path, size_t edge, rb_error *why)
{
    const rb_error cause = *why;
    return rb_fail(why, "between states %zu and %zu: %s; that is edge %zu of %zu, from [%s] to [%s]", edge,
                   edge + 1, cause.message, edge, path->count - 1,
                   rb_text_of_state(space, rb_path_row(path, edge - 1)).text,
                   rb_text_of_state(space, rb_path_row(path, edge)).text);
}

static bool motion_clear(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    const rb_verifier_ops *verifier = problem->verifier;
    if (verifier->motion_clear)
        return verifier->motion_clear(problem, path, why);
    if (!verifier->state_clear(problem, path->rows, RB_VERIFY_TOLERANCE * problem->size, why))
        return rb_fail_within(why, "state 1");
    for (size_t i = 1; i < path->count; i++)
        if (!verifier->edge_clear(problem, rb_path_row(path, i - 1), rb_path_row(path, i), why))
            return fail_on_edge(&problem->space, path, i, why);
    return true;
}

bool rb_verify_path(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    if (path->count == 0)
        return rb_fail(why, "the path is empty");
    for (size_t i = 0; i < path->count; i++)
        if (!within_bounds(&problem->space, rb_path_row(path, i), why))
            return rb_fail_within(why, "state %zu", i + 1);
    return motion_clear(problem, path, why) && leaves_start(problem, path, why) &&
           visits_goals(problem, path, why);
}

bool rb_verify_advance(rb_edge_probe *probe, rb_error *why)
{
    for (double t = 0;;) {
        double reach = 0;
        if (!probe->clear_at(probe, t, &reach, why))
            return rb_fail_within(why, "%.4g%% of the way", 100 * t);
        if (!(t + reach > t))
            return rb_fail(why, "the edge is too long to be checked");
        t += reach;
        if (t > 1)
            return true;
    }
}
