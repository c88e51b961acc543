#include "trial/dynamics.h"

#include <math.h>
#include <string.h>

bool rb_control_of_row(const rb_problem *problem, const double *row, rb_control *control)
{
    const rb_dynamics *dynamics = problem->dynamics;
    const double *values = row + problem->space.size;
    const double steps = values[dynamics->control_size] / dynamics->step;
    const double whole = round(steps);
    *control = (rb_control){0};
    /* Loose enough for a duration that was printed with six digits. */
    if (!(whole >= 0 && whole <= RB_MAX_CONTROL_STEPS && fabs(steps - whole) <= 1e-5 * whole))
        return false;
    memcpy(control->value, values, dynamics->control_size * sizeof *values);
    control->steps = (size_t)whole;
    return true;
}

void rb_control_to_row(const rb_problem *problem, const rb_control *control, double *row)
{
    const rb_dynamics *dynamics = problem->dynamics;
    double *values = row + problem->space.size;
    memcpy(values, control->value, dynamics->control_size * sizeof *values);
    values[dynamics->control_size] = (double)control->steps * dynamics->step;
}

void rb_local_state(const rb_local_frame *local, const double *state, double *numbers)
{
    double seen[RB_MAX_DYNAMIC_STATE];
    local->relative(state, state, seen);
    memcpy(numbers, seen + local->pose_size, local->size * sizeof *seen);
}

double rb_local_distance(const rb_local_frame *local, const double *a, const double *b)
{
    double sum = 0;
    for (size_t i = 0; i < local->size; i++) {
        const double gap = local->scales[i] * (a[i] - b[i]);
        sum += gap * gap;
    }
    return sqrt(sum);
}
