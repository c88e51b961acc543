/* The counters of the tables in Han et al., 2018, which follow the goal states' own. */
#ifndef RB_PLANNERS_GEOMETRIC_EXTENSION_COUNTS_H
#define RB_PLANNERS_GEOMETRIC_EXTENSION_COUNTS_H

#include "planners/goal_states.h"

typedef enum rb_extension_kind {
    RB_RANDOM_EXTENSION = RB_GOAL_STATES_COUNTER_COUNT,
    RB_GOAL_EXTENSION
} rb_extension_kind;

enum { RB_COUNT_COLLISIONS = RB_GOAL_EXTENSION + 1 };

extern const rb_counter rb_extension_counters[];

/* Counts one step, and a collision if it added no node. Passes the node on. */
static inline rb_node rb_count_extension(rb_trial *trial, rb_extension_kind kind, rb_node added)
{
    rb_count(trial, kind, 1);
    rb_count(trial, RB_COUNT_COLLISIONS, added == RB_NO_NODE);
    return added;
}

#endif
