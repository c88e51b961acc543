/* What the planners' parameters and counters have in common. In a row of a table, `at` is the offset of a
 * field in the settings. */
#ifndef RB_PLANNERS_SETTINGS_H
#define RB_PLANNERS_SETTINGS_H

#include <math.h>

#include "rrtbench.h"

/* The range of a length, which is wide enough for any unit. */
#define RB_LEAST_LENGTH 1e-12
#define RB_MOST_LENGTH 1e12

#define RB_GOAL_BIAS_PARAM(at, default_bias) \
    { \
        .name = "goal_bias", .type = RB_PARAM_REAL, .offset = (at), .fallback = (default_bias), .min = 0, \
        .max = 1, .help = "chance that the sample is the goal" \
    }

#define RB_STEP_PARAM(at) \
    { \
        .name = "step", .type = RB_PARAM_REAL, .offset = (at), .fallback = "auto", .min = RB_LEAST_LENGTH, \
        .max = RB_MOST_LENGTH, .help = "longest extension, as a distance between states" \
    }

static inline double rb_unless_auto(double setting, double automatic)
{
    return setting == RB_AUTO ? automatic : setting;
}

/* Without `time_parts`, the counter of a timed part must be left empty even if that part never runs. */
static inline void rb_declare_timed_part(rb_trial *trial, size_t counter)
{
    if (isnan(rb_part_begin(trial)))
        rb_count(trial, counter, NAN);
}

#endif
