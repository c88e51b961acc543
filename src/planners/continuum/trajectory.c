#include "planners/continuum/trajectory.h"

#include <assert.h>
#include <string.h>

#include "planners/continuum/internals.h"

enum { MOST_TIP_STEPS = 16 };

static const double STEP_GROWTH = 1.3; /* after each step that is free */
static const rb_task_control TIP_CONTROL = {.tip_step = RB_AUTO, .joint_step = 0.05};

rb_trajectory rb_trajectory_new(rb_trial *trial)
{
    const rb_array states = rb_array_start(trial, rb_state_size(trial) * sizeof(double));
    return (rb_trajectory){.trial = trial, .states = states, .scratch = rb_state_new(trial)};
}

void rb_trajectory_clear(rb_trajectory *trajectory)
{
    trajectory->states.count = 0;
}

const double *rb_trajectory_last(const rb_trajectory *trajectory)
{
    assert(trajectory->states.count > 0);
    return rb_array_at(&trajectory->states, trajectory->states.count - 1);
}

static void append(rb_trajectory *trajectory, const double *state)
{
    memcpy(rb_array_append(&trajectory->states), state, trajectory->states.item_size);
}

bool rb_trajectory_move(rb_trajectory *trajectory, const double *state)
{
    rb_trial *trial = trajectory->trial;
    if (!rb_trial_in_budget(trial) || rb_states_in_bounds(trial, state, 1) == 0)
        return false;
    const bool is_free = trajectory->states.count == 0
                             ? rb_state_free(trial, state)
                             : rb_edge_certified(trial, rb_trajectory_last(trajectory), state);
    if (!is_free)
        return false;
    append(trajectory, state);
    rb_count_nodes(trial, 1);
    return true;
}

bool rb_trajectory_begin(rb_trajectory *trajectory, const double *state)
{
    rb_trajectory_clear(trajectory);
    return rb_trajectory_move(trajectory, state);
}

bool rb_trajectory_follow(rb_trajectory *trajectory, rb_state_curve *curve, double from, double to)
{
    assert(curve->shortest_step > 0);
    double step = curve->longest_step;
    while (from < to) {
        if (step < curve->shortest_step || !rb_trial_next_iteration(trajectory->trial))
            return false;
        const double next = rb_min(to, from + step);
        if (!curve->state_at(curve, next, trajectory->scratch) ||
            !rb_trajectory_move(trajectory, trajectory->scratch)) {
            step = (next - from) / 2;
            continue;
        }
        if (curve->reached)
            curve->reached(curve, next);
        from = next;
        step = rb_min(curve->longest_step, STEP_GROWTH * step);
    }
    return true;
}

bool rb_trajectory_join_reversed(rb_trajectory *trajectory, const rb_trajectory *other)
{
    if (!rb_trajectory_move(trajectory, rb_trajectory_last(other)))
        return false;
    for (size_t i = other->states.count - 1; i-- > 0;)
        append(trajectory, rb_array_at(&other->states, i));
    return true;
}

static bool step_tip_toward_goal(rb_trajectory *trajectory)
{
    rb_trial *trial = trajectory->trial;
    if (!(rb_capabilities(trial) & RB_TASK_SPACE))
        return false;
    if (!rb_task_steer(trial, &TIP_CONTROL, rb_trajectory_last(trajectory), rb_task_goal(trial), NULL,
                       trajectory->scratch))
        return false;
    return rb_trajectory_move(trajectory, trajectory->scratch);
}

/* The mapping leaves the tip of a snake, or of an odd last link, a little off the curve's end. */
bool rb_trajectory_solves(rb_trajectory *trajectory)
{
    for (int steps = 0; !rb_at_goal(trajectory->trial, rb_trajectory_last(trajectory)); steps++)
        if (steps == MOST_TIP_STEPS || !step_tip_toward_goal(trajectory))
            return false;
    rb_continuum_hand_in(trajectory->trial, &trajectory->states);
    return true;
}
