#include "draw/simulation.h"

#include <string.h>

bool simulator_open(simulator *s, rb_store *store, const rb_problem *problem)
{
    if (!problem->dynamics)
        return false;
    const rb_checker_ops *planning = problem->checker_ops;
    *s = (simulator){problem, planning->open ? planning->open(problem) : NULL,
                     RB_NEW(store, double, RB_MAX_CONTROL_STEPS * problem->space.size)};
    return s->worker || !planning->open;
}

size_t simulator_run(const simulator *s, const double *from, const rb_control *control)
{
    return s->problem->dynamics_ops->simulate(s->problem, s->worker, from, control, s->states);
}

void simulator_close(simulator *s)
{
    if (s->worker)
        s->problem->checker_ops->close(s->worker);
}

static size_t most_rows(const rb_problem *problem, const rb_path *path)
{
    size_t rows = path->count;
    rb_control control;
    for (size_t i = 0; i < path->count; i++)
        rows += rb_control_of_row(problem, rb_path_row(path, i), &control) ? control.steps : 0;
    return rows;
}

rb_path path_in_steps(rb_store *store, const rb_problem *problem, const rb_path *path)
{
    simulator s;
    if (path->count < 2 || !simulator_open(&s, store, problem))
        return *path;
    const size_t size = problem->space.size, width = path->width;
    double *rows = RB_NEW(store, double, most_rows(problem, path) * width), *next = rows;
    for (size_t i = 0; i + 1 < path->count; i++) {
        const double *from = rb_path_row(path, i);
        rb_control control;
        const size_t steps =
            rb_control_of_row(problem, from, &control) ? simulator_run(&s, from, &control) : 0;
        control.steps = 1;
        for (size_t step = 0; step < steps; step++, next += width) {
            memcpy(next, step ? s.states + (step - 1) * size : from, size * sizeof *next);
            rb_control_to_row(problem, &control, next);
        }
    }
    memcpy(next, rb_path_row(path, path->count - 1), width * sizeof *next);
    simulator_close(&s);
    return (rb_path){rows, (size_t)(next - rows) / width + 1, width};
}
