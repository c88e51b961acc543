#include "draw/motion.h"

#include <string.h>

motion motion_of(rb_store *store, const rb_problem *problem, const rb_path *path)
{
    double *times = RB_NEW(store, double, path->count);
    for (size_t i = 1; i < path->count; i++) {
        const double *from = rb_path_row(path, i - 1), *to = rb_path_row(path, i);
        times[i] = times[i - 1] + (problem->path_extra > 0 ? from[path->width - 1]
                                                           : rb_problem_step_measure(problem, from, to));
    }
    return (motion){problem, path, times};
}

void motion_state(const motion *m, double share, double *state)
{
    const rb_space *space = &m->problem->space;
    const size_t last = m->path->count - 1;
    const double now = share * m->times[last];
    size_t row = 0;
    while (row < last && m->times[row + 1] <= now)
        row++;
    if (row == last) {
        memcpy(state, rb_path_row(m->path, last), space->size * sizeof *state);
        return;
    }
    const double t = (now - m->times[row]) / (m->times[row + 1] - m->times[row]);
    rb_space_interpolate(space, rb_path_row(m->path, row), rb_path_row(m->path, row + 1), t, state);
}
