#include "trial/dynamics.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "search/tree.h"
#include "trial/trial.h"

/* A step of a simulator such as ODE, in the deadline's units of work. */
enum { STEP_WORK = 64 };

bool rb_control_of_row(const rb_problem *problem, const double *row, rb_control *control)
{
    const rb_dynamics *dynamics = problem->dynamics;
    const double *values = row + problem->space.size;
    const double steps = values[dynamics->control_size] / dynamics->step;
    const double whole = round(steps);
    *control = (rb_control){.value = values};
    /* Loose enough for a duration that was printed with six digits. */
    if (!(whole >= 0 && whole <= RB_MAX_CONTROL_STEPS && fabs(steps - whole) <= 1e-5 * whole))
        return false;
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

const rb_dynamics *rb_dynamics_of(const rb_trial *trial)
{
    return trial->spec.problem->dynamics;
}

static const rb_dynamics_ops *ops_of(const rb_trial *trial)
{
    assert(rb_capabilities(trial) & RB_DYNAMICS);
    return trial->spec.problem->dynamics_ops;
}

/* The compiler keeps local copies of the generator and the bounds in registers. */
static inline void sample_controls(rb_trial *trial, size_t size, size_t count, double *restrict values,
                                   rb_control *restrict controls)
{
    rb_dynamics dynamics = *rb_dynamics_of(trial);
    dynamics.control_size = size;
    rb_rng rng = trial->rng;
    for (size_t i = 0; i < count; i++)
        controls[i] = rb_control_sample(&dynamics, &rng, values + i * size);
    trial->rng = rng;
}

void rb_sample_controls(rb_trial *trial, size_t count, double *values, rb_control *controls)
{
    /* A constant size unrolls the loop for every wheeled vehicle. */
    const size_t size = rb_dynamics_of(trial)->control_size;
    if (size == 2)
        sample_controls(trial, 2, count, values, controls);
    else
        sample_controls(trial, size, count, values, controls);
}

size_t rb_simulate(rb_trial *trial, const double *from, const rb_control *control, double *states)
{
    assert(control->steps <= RB_MAX_CONTROL_STEPS);
    return ops_of(trial)->simulate(trial->spec.problem, trial->spec.worker_state, from, control, states);
}

static size_t best_by_simulating_each(rb_trial *trial, const double *from, const rb_control *controls,
                                      size_t count, const double *target)
{
    const size_t size = rb_state_size(trial);
    if (!trial->motion_scratch)
        trial->motion_scratch = RB_ALLOC(trial, double, rb_dynamics_of(trial)->max_steps *size);
    size_t best = 0;
    double least = INFINITY;
    for (size_t i = 0; i < count && !rb_trial_runs_late(trial, STEP_WORK * controls[i].steps); i++) {
        const size_t steps = controls[i].steps;
        assert(steps <= rb_dynamics_of(trial)->max_steps);
        if (rb_simulate(trial, from, &controls[i], trial->motion_scratch) < steps)
            continue;
        const double distance =
            rb_distance(trial, steps ? trial->motion_scratch + (steps - 1) * size : from, target);
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    return best;
}

size_t rb_best_control(rb_trial *trial, const double *from, const rb_control *controls, size_t count,
                       const double *target)
{
    assert(count > 0);
    if (count == 1)
        return 0;
    if (ops_of(trial)->best_control)
        return ops_of(trial)->best_control(trial->checker, from, controls, count, target);
    return best_by_simulating_each(trial, from, controls, count, target);
}

size_t rb_free_steps(rb_trial *trial, const double *from, const rb_control *control, const double *states,
                     size_t count)
{
    const size_t free = ops_of(trial)->free_steps(trial->checker, from, control, states, count);
    /* A motion that the clock cut short must not be kept as though an obstacle had. */
    return rb_deadline_passed(&trial->checker->deadline, count) ? 0 : free;
}

bool rb_near_obstacle(rb_trial *trial, const double *state, double within)
{
    assert(rb_capabilities(trial) & RB_LOCAL_FRAME);
    return ops_of(trial)->near_obstacle(trial->checker, state, within);
}

double rb_goal_distance(const rb_trial *trial, const double *state)
{
    return ops_of(trial)->goal_distance(trial->spec.problem, state);
}

/* ---- A tree's controls ---- */

static rb_stored_control *stored_control_of(rb_tree *tree, size_t node)
{
    if (tree->controls.item_size == 0) {
        const size_t values = rb_dynamics_of(tree->trial)->control_size * sizeof(double);
        tree->controls = rb_array_start(tree->trial, sizeof(rb_stored_control) + values);
    }
    return rb_array_extend_to(&tree->controls, node);
}

rb_node rb_tree_add_motion(rb_tree *tree, rb_node parent, const rb_control *control, const double *state)
{
    rb_stored_control *stored = stored_control_of(tree, rb_tree_size(tree));
    stored->steps = control->steps;
    memcpy(stored->value, control->value, tree->controls.item_size - sizeof *stored);
    return rb_tree_add(tree, parent, state);
}

rb_control rb_tree_control(rb_tree *tree, rb_node node)
{
    assert(node >= 0 && (size_t)node < rb_tree_size(tree));
    const rb_stored_control *stored = stored_control_of(tree, (size_t)node);
    return (rb_control){stored->value, stored->steps};
}
