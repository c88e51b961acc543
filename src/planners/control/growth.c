#include "planners/control/growth.h"

rb_kino_growth rb_kino_growth_start(rb_trial *trial, const rb_kino_settings *settings)
{
    const rb_dynamics *dynamics = rb_dynamics_of(trial);
    const size_t controls = (size_t)settings->controls, size = rb_state_size(trial);
    for (size_t counter = RB_SIMULATION_SECONDS; counter < RB_KINO_COUNTED; counter++)
        rb_declare_timed_part(trial, counter);
    return (rb_kino_growth){.trial = trial,
                            .settings = settings,
                            .dynamics = dynamics,
                            .state_size = size,
                            .candidates = RB_ALLOC(trial, rb_control, controls),
                            .candidate_values = RB_ALLOC(trial, double, dynamics->control_size *controls),
                            .target = rb_state_new(trial),
                            .states = RB_ALLOC(trial, double, dynamics->max_steps *size)};
}

const double *rb_kino_target(rb_kino_growth *growth)
{
    const bool is_goal = rb_chance(growth->trial, growth->settings->goal_bias) &&
                         rb_goal_sample(growth->trial, growth->target);
    if (!is_goal)
        rb_sample(growth->trial, growth->target);
    return growth->target;
}

size_t rb_kino_valid_steps(const rb_kino_growth *growth, const double *from, const rb_control *control,
                           size_t count, bool all_or_none)
{
    const size_t inside = rb_states_in_bounds(growth->trial, growth->states, count);
    if (all_or_none && inside < count)
        return 0;
    return rb_free_steps(growth->trial, from, control, growth->states, inside);
}

const double *rb_kino_extend(rb_kino_growth *growth, const double *from, const double *target,
                             rb_control *control)
{
    rb_trial *trial = growth->trial;
    const size_t count = (size_t)growth->settings->controls;
    const double began = rb_part_begin(trial);
    rb_sample_controls(trial, count, growth->candidate_values, growth->candidates);
    *control =
        growth->candidates[count > 1 ? rb_best_control(trial, from, growth->candidates, count, target) : 0];
    const size_t finite = rb_simulate(trial, from, control, growth->states);
    rb_count(trial, RB_SIMULATED_MOTIONS, (double)count);
    rb_part_end(trial, RB_SIMULATION_SECONDS, began);

    const bool whole = !growth->settings->truncate;
    const size_t valid = rb_kino_valid_steps(growth, from, control, finite, whole);
    if (valid < (whole ? control->steps : growth->dynamics->min_steps))
        return NULL;
    control->steps = valid;
    return rb_kino_state(growth, valid - 1);
}
