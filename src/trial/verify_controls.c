#include "trial/verify_controls.h"

#include <math.h>
#include <string.h>

/* As shares of a number's range. A path that was printed with six digits passes both. */
static const double BOUNDS_SLACK = RB_VERIFY_TOLERANCE, ROW_SLACK = 1e-4;

static bool within_bounds(const char *what, const double *numbers, const double *lower, const double *upper,
                          size_t count, rb_error *why)
{
    for (size_t i = 0; i < count; i++) {
        const double slack = BOUNDS_SLACK * (upper[i] - lower[i]);
        if (!(numbers[i] >= lower[i] - slack && numbers[i] <= upper[i] + slack))
            return rb_fail(why, "number %zu of the %s is %.9g, outside its bounds of %g to %g", i + 1, what,
                           numbers[i], lower[i], upper[i]);
    }
    return true;
}

/* `states` starts with the present state, and has room for the control's after it. The present state moves
 * on. */
static bool follow(const rb_replayer *r, const rb_control *control, double *states, rb_error *why)
{
    const rb_space *space = &r->problem->space;
    const size_t steps = r->simulate(r, states, control, states + space->size);
    for (size_t i = 0; i < steps; i++) {
        const double *from = states + i * space->size, *to = from + space->size;
        if (!within_bounds("state", to, space->lower, space->upper, space->size, why) ||
            !r->step_clear(r, from, control, to, why))
            return rb_fail_within(why, "step %zu", i + 1);
    }
    if (steps < control->steps)
        return rb_fail(why, "the dynamics blow up in step %zu", steps + 1);
    memmove(states, states + steps * space->size, space->size * sizeof *states);
    return true;
}

/* A quaternion and its negative are one rotation. */
static double sign_of(const rb_part *part, const double *replayed, const double *row)
{
    double dot = 0;
    for (size_t i = 0; part->kind == RB_PART_ROTATION && i < part->size; i++)
        dot += replayed[i] * row[i];
    return dot < 0 ? -1 : 1;
}

static bool agrees(const rb_space *space, const double *replayed, const double *row, rb_error *why)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const double sign = sign_of(part, replayed + at, row + at);
        for (size_t i = at; i < at + part->size; i++) {
            const double gap = replayed[i] - sign * row[i];
            if (!(fabs(rb_space_wraps(space, i) ? remainder(gap, RB_TAU) : gap) <=
                  ROW_SLACK * (space->upper[i] - space->lower[i])))
                return rb_fail(why,
                               "the controls make number %zu of the next state %.9g, but the path says %.9g",
                               i + 1, replayed[i], row[i]);
        }
    }
    return true;
}

static bool replay_row(const rb_replayer *r, const double *row, const double *next, double *states,
                       rb_error *why)
{
    const rb_problem *problem = r->problem;
    const rb_dynamics *dynamics = problem->dynamics;
    rb_control control;
    if (!rb_control_of_row(problem, row, &control))
        return rb_fail(why, "the duration %g is not a whole number of steps of %g, from 0 to %d",
                       row[problem->space.size + dynamics->control_size], dynamics->step,
                       RB_MAX_CONTROL_STEPS);
    if (!within_bounds("control", control.value, dynamics->control_lower, dynamics->control_upper,
                       dynamics->control_size, why))
        return false;
    return follow(r, &control, states, why) && agrees(&problem->space, states, next, why);
}

static bool replay_path(const rb_replayer *r, const rb_path *path, double *states, rb_error *why)
{
    const rb_problem *problem = r->problem;
    memcpy(states, problem->start, problem->space.size * sizeof *states);
    for (size_t i = 1; i < path->count; i++)
        if (!replay_row(r, rb_path_row(path, i - 1), rb_path_row(path, i), states, why))
            return rb_fail_within(why, "between states %zu and %zu", i, i + 1);
    return problem->verifier->at_goal(problem, 0, states) ||
           rb_fail(why, "the controls do not end in the goal");
}

static size_t longest_control(const rb_problem *problem, const rb_path *path)
{
    size_t longest = 0;
    rb_control control;
    for (size_t i = 0; i + 1 < path->count; i++)
        if (rb_control_of_row(problem, rb_path_row(path, i), &control) && control.steps > longest)
            longest = control.steps;
    return longest;
}

bool rb_verify_controls(const rb_replayer *replayer, const rb_path *path, rb_error *why)
{
    const rb_problem *problem = replayer->problem;
    rb_store store = {0};
    double *states = RB_NEW(&store, double, (longest_control(problem, path) + 1) * problem->space.size);
    const bool clear = replay_path(replayer, path, states, why);
    rb_store_free(&store);
    return clear;
}

double rb_path_duration(const rb_problem *problem, const rb_path *path)
{
    (void)problem;
    double seconds = 0;
    for (size_t i = 0; i + 1 < path->count; i++)
        seconds += rb_path_row(path, i)[path->width - 1];
    return seconds;
}
