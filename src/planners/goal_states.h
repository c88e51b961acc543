/* The states that a joint-space planner aims at: the goal itself, or several poses that reach a tip goal. */
#ifndef RB_PLANNERS_GOAL_STATES_H
#define RB_PLANNERS_GOAL_STATES_H

#include "rrtbench.h"

typedef struct rb_goal_states {
    const double *states;
    size_t count; /* 0 only if the budget ran out first */
} rb_goal_states;

/* Rows for a planner's tables. `field` is an offset. */
#define RB_GOAL_STATES_PARAM(field) \
    { \
        "goal_states", RB_PARAM_INTEGER, field, "20", 1, 10000, \
            "poses to aim at, found by inverse kinematics, when the goal is a tip position", NULL \
    }
#define RB_GOAL_STATES_COUNTERS \
    {"goal_seconds", "the part of `seconds` spent finding goal states"}, \
    { \
        "goal_states_found", "goal states found" \
    }

/* Those counters come first in the planner's table. */
enum { RB_COUNT_GOAL_SECONDS, RB_COUNT_GOAL_STATES, RB_GOAL_STATES_COUNTER_COUNT };

/* Settles for fewer than wanted where they are hard to find. */
rb_goal_states rb_goal_states_find(rb_trial *trial, size_t wanted);

/* A new tree with those states as its roots. */
rb_tree *rb_tree_from_goals(rb_trial *trial, size_t wanted);

static inline const double *rb_goal_state(const rb_trial *trial, const rb_goal_states *goals, size_t index)
{
    return goals->states + index * rb_state_size(trial);
}

#endif
