/* OptimizedRetraction of Zhang and Manocha (ICRA 2008), as section 3.2.2 of Lee's thesis gives it: from a
 * node in contact, a chain of steps along the obstacles toward a sample. */
#ifndef RB_PLANNERS_RETRACTION_RETRACTION_H
#define RB_PLANNERS_RETRACTION_RETRACTION_H

#include "planners/geometric/joint_growth.h"
#include "planners/retraction/slide.h"

typedef struct rb_retraction_settings {
    double goal_bias;
    rb_joint_settings joints;
    double step;
    int64_t steps;
} rb_retraction_settings;

#define RB_RETRACTION_STEP_PARAM(at) \
    { \
        .name = "retraction_step", .type = RB_PARAM_REAL, .offset = (at), .fallback = "auto", \
        .min = RB_LEAST_LENGTH, .max = RB_MOST_LENGTH, \
        .help = "longest step of a retraction, as a distance between states" \
    }

#define RB_RETRACTION_STEPS_PARAM(at) \
    { \
        .name = "retraction_steps", .type = RB_PARAM_INTEGER, .offset = (at), .fallback = "10", .min = 1, \
        .max = 10000, .help = "most steps in one retraction" \
    }

/* `at` is the offset of an rb_retraction_settings. */
#define RB_RETRACTION_PARAMS(at) \
    RB_GOAL_BIAS_PARAM((at) + offsetof(rb_retraction_settings, goal_bias), "0.1"), \
        RB_JOINT_PARAMS((at) + offsetof(rb_retraction_settings, joints)), \
        RB_RETRACTION_STEP_PARAM((at) + offsetof(rb_retraction_settings, step)), \
        RB_RETRACTION_STEPS_PARAM((at) + offsetof(rb_retraction_settings, steps))

#define RB_RETRACTION_COUNTERS \
    RB_GOAL_STATES_COUNTERS, {"retractions", "retractions begun"}, \
        {"retraction_nodes", "nodes that they added"}, \
    { \
        "retraction_seconds", "the part of `seconds` spent retracting" \
    }

/* Those counters come first in the planner's table. */
enum {
    RB_COUNT_RETRACTIONS = RB_GOAL_STATES_COUNTER_COUNT,
    RB_COUNT_RETRACTION_NODES,
    RB_COUNT_RETRACTION_SECONDS,
    RB_RETRACTION_COUNTER_COUNT
};

typedef struct rb_retraction {
    rb_trial *trial;
    rb_tree *tree;
    rb_slider slider;
    rb_measured full_step;
    int64_t most_steps;
    double *aim, *reached;

    /* The retraction under way. */
    const double *target;
    rb_extension last;
    rb_measured step;
    int64_t steps_left;
} rb_retraction;

rb_retraction rb_retraction_start(rb_trial *trial, rb_tree *tree, const rb_retraction_settings *settings);
void rb_retraction_begin(rb_retraction *retraction, rb_node from, const double *target);
/* Adds the next node of the chain to the tree, as `last`. False once the retraction is over. */
bool rb_retraction_advance(rb_retraction *retraction);

#endif
