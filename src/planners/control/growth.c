#include "planners/control/growth.h"

#include <math.h>

/* A step of a simulator such as ODE, for the deadline. */
enum { STEP_WORK = 64 };

rb_kino_growth rb_kino_growth_start(rb_trial *trial, const rb_kino_settings *settings)
{
    const rb_dynamics *dynamics = trial->spec.problem->dynamics;
    /* A part that never runs must still be left empty when parts are not timed. */
    for (size_t counter = RB_SIMULATION_SECONDS; !trial->spec.time_parts && counter < RB_KINO_COUNTED;
         counter++)
        rb_count(trial, counter, NAN);
    return (rb_kino_growth){.trial = trial,
                            .settings = settings,
                            .dynamics = dynamics,
                            .candidates = RB_ALLOC(trial, rb_control, (size_t)settings->controls),
                            .target = rb_state_new(trial),
                            .states = RB_ALLOC(trial, double, dynamics->max_steps * trial->space->size)};
}

const double *rb_kino_target(rb_kino_growth *growth)
{
    if (!rb_chance(growth->trial, growth->settings->goal_bias) ||
        !rb_goal_sample(growth->trial, growth->target))
        rb_sample(growth->trial, growth->target);
    return growth->target;
}

size_t rb_kino_simulate(rb_kino_growth *growth, const double *from, const rb_control *control)
{
    const rb_trial_spec *spec = &growth->trial->spec;
    return growth->dynamics->simulate(spec->problem, spec->worker_state, from, control, growth->states);
}

/* False for NaN. The second test, which few states need, allows for rounding. */
static bool in_bounds(const rb_space *space, const double *state)
{
    bool inside = true;
    for (size_t i = 0; i < space->size; i++)
        inside &= (state[i] >= space->lower[i]) & (state[i] <= space->upper[i]);
    return inside || rb_space_first_outside(space, state) == space->size;
}

size_t rb_kino_valid_steps(const rb_kino_growth *growth, const double *from, const rb_control *control,
                           size_t count, bool all_or_none)
{
    size_t inside = 0;
    while (inside < count && in_bounds(growth->trial->space, rb_kino_state(growth, inside)))
        inside++;
    if (all_or_none && inside < count)
        return 0;
    rb_checker *checker = growth->trial->checker;
    const size_t free = growth->dynamics->free_steps(checker, from, control, growth->states, inside);
    /* A motion that the clock cut short must not be kept as though an obstacle had. */
    return rb_deadline_passed(&checker->deadline, count) ? 0 : free;
}

static size_t best_by_simulating_each(rb_kino_growth *growth, const double *from, const double *target)
{
    size_t best = 0;
    double least = INFINITY;
    for (size_t i = 0; i < (size_t)growth->settings->controls; i++) {
        const rb_control *control = &growth->candidates[i];
        if (rb_deadline_passed(&growth->trial->checker->deadline, STEP_WORK * control->steps))
            break;
        if (rb_kino_simulate(growth, from, control) < control->steps)
            continue;
        const double distance = rb_distance(growth->trial, rb_kino_state(growth, control->steps - 1), target);
        if (distance < least) {
            least = distance;
            best = i;
        }
    }
    return best;
}

/* Nothing here can overlap the generator or the bounds, so they stay in registers. */
static void draw_controls(const rb_dynamics *dynamics, rb_rng *rng, rb_control *restrict controls,
                          size_t count)
{
    const rb_dynamics bounds = *dynamics;
    rb_rng copy = *rng;
    for (size_t i = 0; i < count; i++)
        controls[i] = rb_control_sample(&bounds, &copy);
    *rng = copy;
}

static rb_control best_control(rb_kino_growth *growth, const double *from, const double *target)
{
    const rb_dynamics *dynamics = growth->dynamics;
    const size_t count = (size_t)growth->settings->controls;
    draw_controls(dynamics, &growth->trial->rng, growth->candidates, count);
    rb_count(growth->trial, RB_SIMULATED_MOTIONS, (double)count);
    if (count == 1)
        return growth->candidates[0];
    return growth
        ->candidates[dynamics->best_control ? dynamics->best_control(growth->trial->checker, from,
                                                                     growth->candidates, count, target)
                                            : best_by_simulating_each(growth, from, target)];
}

const double *rb_kino_extend(rb_kino_growth *growth, const double *from, const double *target,
                             rb_control *control)
{
    const double began = rb_part_begin(growth->trial);
    *control = best_control(growth, from, target);
    const size_t finite = rb_kino_simulate(growth, from, control);
    rb_part_end(growth->trial, RB_SIMULATION_SECONDS, began);

    const bool whole = !growth->settings->truncate;
    const size_t valid = rb_kino_valid_steps(growth, from, control, finite, whole);
    if (valid < (whole ? control->steps : growth->dynamics->min_steps))
        return NULL;
    control->steps = valid;
    return rb_kino_state(growth, valid - 1);
}
