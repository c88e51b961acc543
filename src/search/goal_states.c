#include "search/goal_states.h"

#include "core/trial.h"

enum { ATTEMPTS_FOR_EACH = 50 };

/* While there is no goal state at all, further attempts count as iterations, so that any budget ends them. */
static bool may_try(rb_trial *trial, size_t attempts, size_t wanted, size_t found)
{
    if (attempts < ATTEMPTS_FOR_EACH * wanted)
        return found < wanted && rb_trial_in_budget(trial);
    return found == 0 && rb_trial_next_iteration(trial);
}

rb_goal_states rb_goal_states_find(rb_trial *trial, size_t wanted)
{
    const double began = rb_trial_seconds(trial);
    const size_t size = rb_state_size(trial);
    double *states = RB_ALLOC(trial, double, wanted *size);
    size_t found = 0;
    for (size_t attempts = 0; may_try(trial, attempts, wanted, found); attempts++) {
        double *state = states + found * size;
        if (!rb_goal_sample(trial, state))
            continue;
        const bool goal_is_one_state = found == 1 && rb_distance(trial, states, state) == 0;
        if (goal_is_one_state)
            break;
        found++;
    }
    rb_count(trial, RB_COUNT_GOAL_SECONDS, rb_trial_seconds(trial) - began);
    rb_count(trial, RB_COUNT_GOAL_STATES, (double)found);
    return (rb_goal_states){states, found};
}

rb_tree *rb_tree_from_goals(rb_trial *trial, size_t wanted)
{
    const rb_goal_states goals = rb_goal_states_find(trial, wanted);
    rb_tree *tree = rb_tree_new(trial);
    for (size_t i = 0; i < goals.count; i++)
        rb_tree_add(tree, RB_NO_NODE, rb_goal_state(trial, &goals, i));
    return tree;
}
