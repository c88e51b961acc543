#include "planners/continuum/motion.h"

#include <string.h>

#include "base/maths.h"
#include "trial/trial.h"

enum { MOST_TIP_STEPS = 16 };

static const double STEP_GROWTH = 1.3;

rb_motion rb_motion_new(rb_trial *trial)
{
    return (rb_motion){trial, rb_array_start(trial, rb_state_size(trial) * sizeof(double)), 0,
                       rb_state_new(trial)};
}

const double *rb_motion_last(const rb_motion *motion)
{
    return rb_array_at(&motion->states, motion->count - 1);
}

static void keep(rb_motion *motion, const double *state)
{
    if (motion->count == motion->states.count)
        rb_array_append(&motion->states);
    memcpy(rb_array_at(&motion->states, motion->count++), state, motion->states.item_size);
}

bool rb_motion_move(rb_motion *motion, const double *state)
{
    rb_trial *trial = motion->trial;
    if (!rb_trial_in_budget(trial) ||
        rb_space_first_outside(rb_space_of(trial), state) < rb_state_size(trial))
        return false;
    if (motion->count ? !rb_edge_certified(trial, rb_motion_last(motion), state)
                      : !rb_state_free(trial, state))
        return false;
    keep(motion, state);
    rb_count_nodes(trial, 1);
    return true;
}

bool rb_motion_follow(rb_motion *motion, rb_family *family, double from, double to)
{
    double step = family->longest_step;
    while (from < to) {
        if (step < family->shortest_step || !rb_trial_next_iteration(motion->trial))
            return false;
        const double next = rb_min(to, from + step);
        if (!family->state_at(family, next, motion->scratch) || !rb_motion_move(motion, motion->scratch)) {
            step = (next - from) / 2;
            continue;
        }
        if (family->reached)
            family->reached(family, next);
        from = next;
        step = rb_min(family->longest_step, STEP_GROWTH * step);
    }
    return true;
}

bool rb_motion_join_reversed(rb_motion *motion, const rb_motion *other)
{
    if (!rb_motion_move(motion, rb_motion_last(other)))
        return false;
    for (size_t i = other->count - 1; i-- > 0;)
        keep(motion, rb_array_at(&other->states, i));
    return true;
}

/* The mapping leaves the tip of a snake, or of an odd last link, a little off the curve's end. */
static bool settle_tip(rb_motion *motion)
{
    rb_trial *trial = motion->trial;
    const rb_task_control control = {.tip_step = RB_AUTO, .joint_step = 0.05};
    for (int i = 0; !rb_at_goal(trial, rb_motion_last(motion)); i++)
        if (i == MOST_TIP_STEPS || !trial->spec.problem->task ||
            !rb_task_steer(trial, &control, rb_motion_last(motion), rb_task_goal(trial), NULL,
                           motion->scratch) ||
            !rb_motion_move(motion, motion->scratch))
            return false;
    return true;
}

bool rb_motion_solves(rb_motion *motion)
{
    rb_trial *trial = motion->trial;
    if (!settle_tip(motion))
        return false;
    double *rows = rb_trial_path_rows(trial, motion->count);
    for (size_t i = 0; i < motion->count; i++)
        memcpy(rows + i * rb_state_size(trial), rb_array_at(&motion->states, i), motion->states.item_size);
    rb_trial_path_done(trial);
    return true;
}
