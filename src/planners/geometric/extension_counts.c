#include "planners/geometric/extension_counts.h"

const rb_counter rb_extension_counters[] = {
    RB_GOAL_STATES_COUNTERS,
    {"random_extensions", "steps tried toward a random sample"},
    {"goal_extensions", "steps tried toward the goal, or toward the other tree"},
    {"collisions", "steps that were blocked"},
    {0},
};
