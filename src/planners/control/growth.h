/* What the kinodynamic planners share: drawing a target, and the best of n simulated controls toward it. */
#ifndef RB_PLANNERS_CONTROL_GROWTH_H
#define RB_PLANNERS_CONTROL_GROWTH_H

#include "planners/settings.h"

typedef struct rb_kino_settings {
    int64_t controls;
    double goal_bias;
    bool truncate;
} rb_kino_settings;

#define RB_CONTROLS_PARAM(at, default_count) \
    { \
        .name = "controls", .type = RB_PARAM_INTEGER, .offset = (at), .fallback = (default_count), .min = 1, \
        .max = 10000, \
        .help = "random controls tried for each extension, of which the one that ends nearest the target " \
                "is kept" \
    }

#define RB_TRUNCATE_PARAM(at) \
    { \
        .name = "truncate", .type = RB_PARAM_BOOL, .offset = (at), .fallback = "false", \
        .help = "keep the steps of a motion before it is blocked, as OMPL does" \
    }

/* `at` is the offset of an rb_kino_settings. */
#define RB_KINO_PARAMS(at, default_controls) \
    RB_CONTROLS_PARAM((at) + offsetof(rb_kino_settings, controls), default_controls), \
        RB_GOAL_BIAS_PARAM((at) + offsetof(rb_kino_settings, goal_bias), "0.05"), \
        RB_TRUNCATE_PARAM((at) + offsetof(rb_kino_settings, truncate))

/* Each planner's table begins with these, so that one table can split every planner's time alike. */
enum {
    RB_SIMULATED_MOTIONS,
    RB_SIMULATION_SECONDS,
    RB_RETRIEVAL_SECONDS,
    RB_VALIDATION_SECONDS,
    RB_KINO_COUNTED
};

#define RB_KINO_COUNTERS \
    {"simulated_motions", "controls run through the simulator, those of validations aside"}, \
        {"simulation_seconds", "spent on those"}, \
        {"retrieval_seconds", "spent finding and fitting stored motions; 0 without a database"}, \
    { \
        "validation_seconds", "spent validating stored motions and mending the tree; 0 without a database" \
    }

typedef struct rb_kino_growth {
    rb_trial *trial;
    const rb_kino_settings *settings;
    const rb_dynamics *dynamics;
    size_t state_size;
    rb_control *candidates;
    double *candidate_values;
    double *target;
    double *states; /* of the latest motion, after each of its steps */
} rb_kino_growth;

rb_kino_growth rb_kino_growth_start(rb_trial *trial, const rb_kino_settings *settings);
const double *rb_kino_target(rb_kino_growth *growth);

/* How many of the first `count` states are reached within bounds and without a collision. If `all_or_none`,
 * a motion that leaves the bounds gives 0 and is not checked further. The control is NULL for states that
 * were not simulated. */
size_t rb_kino_valid_steps(const rb_kino_growth *growth, const double *from, const rb_control *control,
                           size_t count, bool all_or_none);
/* FindBestControl, Extend and CollisionFree. Gives the new state and its control, which hold until the next
 * extension, or NULL if the motion is blocked. */
const double *rb_kino_extend(rb_kino_growth *growth, const double *from, const double *target,
                             rb_control *control);

static inline double *rb_kino_state(const rb_kino_growth *growth, size_t step)
{
    return growth->states + step * growth->state_size;
}

#endif
