/* The states that a joint-space planner aims at: the goal itself, or several poses that reach a tip goal. */
#ifndef RB_PLANNERS_GOAL_STATES_H
#define RB_PLANNERS_GOAL_STATES_H

#include "planners/settings.h"

typedef struct rb_goal_states {
    const double *states;
    size_t count; /* 0 only if the budget ran out first */
} rb_goal_states;

#define RB_GOAL_STATES_PARAM(at) \
    { \
        .name = "goal_states", .type = RB_PARAM_INTEGER, .offset = (at), .fallback = "20", .min = 1, \
        .max = 10000, \
        .help = "poses to aim at, found by inverse kinematics, when the goal is a tip position" \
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

/* A new reversed tree with those states as its roots. */
rb_tree *rb_tree_from_goals(rb_trial *trial, size_t wanted);

static inline const double *rb_goal_state(const rb_trial *trial, const rb_goal_states *goals, size_t index)
{
    return goals->states + index * rb_state_size(trial);
}

#endif
