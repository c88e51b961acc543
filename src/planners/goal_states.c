#include "planners/goal_states.h"

/* Inverse kinematics from a random pose often fails, or ends in collision. */
enum { ATTEMPTS_FOR_EACH = 50 };

/* While there is no goal state at all, further attempts count as iterations, so that any budget ends them. */
static bool may_try(rb_trial *trial, size_t attempts, size_t wanted, size_t found)
{
    if (attempts < ATTEMPTS_FOR_EACH * wanted)
        return found < wanted && rb_trial_in_budget(trial);
    return found == 0 && rb_trial_next_iteration(trial);
}

/* A region that is one state gives it at the first attempt, so it is among the first `regions` found. */
static bool is_repeat(const rb_trial *trial, const rb_goal_states *found, size_t regions, const double *state)
{
    for (size_t i = 0; i < found->count && i < regions; i++)
        if (rb_distance(trial, rb_goal_state(trial, found, i), state) == 0)
            return true;
    return false;
}

rb_goal_states rb_goal_states_find(rb_trial *trial, size_t wanted)
{
    const double began = rb_trial_seconds(trial);
    const size_t size = rb_state_size(trial);
    double *states = RB_ALLOC(trial, double, wanted *size);
    const size_t regions = rb_goal_regions(trial);
    rb_goal_states found = {states, 0};
    /* A whole round of repeats shows that every region is one state. */
    size_t repeats = 0;
    for (size_t attempts = 0; repeats < regions && may_try(trial, attempts, wanted, found.count);
         attempts++) {
        double *state = states + found.count * size;
        const bool sampled = rb_goal_sample(trial, state);
        repeats = sampled && is_repeat(trial, &found, regions, state) ? repeats + 1 : 0;
        if (sampled && repeats == 0)
            found.count++;
    }
    rb_count(trial, RB_COUNT_GOAL_SECONDS, rb_trial_seconds(trial) - began);
    rb_count(trial, RB_COUNT_GOAL_STATES, (double)found.count);
    return found;
}

rb_tree *rb_tree_from_goals(rb_trial *trial, size_t wanted)
{
    const rb_goal_states goals = rb_goal_states_find(trial, wanted);
    rb_tree *tree = rb_tree_new_reversed(trial);
    for (size_t i = 0; i < goals.count; i++)
        rb_tree_add(tree, RB_NO_NODE, rb_goal_state(trial, &goals, i));
    return tree;
}
