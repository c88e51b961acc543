/* What the task-space planners share: the settings of their local planner, and their samples. */
#ifndef RB_PLANNERS_TASK_SPACE_TASK_GROWTH_H
#define RB_PLANNERS_TASK_SPACE_TASK_GROWTH_H

#include "planners/settings.h"

#define RB_TIP_STEP_PARAM(at) \
    { \
        .name = "tip_step", .type = RB_PARAM_REAL, .offset = (at), .fallback = "auto", \
        .min = RB_LEAST_LENGTH, .max = RB_MOST_LENGTH, \
        .help = "longest move asked of the tip; no point of the arm moves more than twice as far" \
    }

#define RB_JOINT_STEP_PARAM(at) \
    { \
        .name = "joint_step", .type = RB_PARAM_REAL, .offset = (at), .fallback = "0.05", \
        .min = RB_LEAST_LENGTH, .max = 3, .help = "largest change of one joint in a step" \
    }

#define RB_NULL_GAIN_PARAM(at) \
    { \
        .name = "null_gain", .type = RB_PARAM_REAL, .offset = (at), .fallback = "0.05", .min = 0, .max = 1, \
        .help = "pull of the spare joints toward a straight arm (the paper's alpha)" \
    }

#define RB_NORMALISE_PARAM(at) \
    { \
        .name = "normalise", .type = RB_PARAM_BOOL, .offset = (at), .fallback = "false", \
        .help = "scale every step to exactly `joint_step`, with no cap in the workspace, as the paper's " \
                "text has it" \
    }

/* `at` is the offset of an rb_task_control. */
#define RB_TASK_CONTROL_PARAMS(at) \
    RB_TIP_STEP_PARAM((at) + offsetof(rb_task_control, tip_step)), \
        RB_JOINT_STEP_PARAM((at) + offsetof(rb_task_control, joint_step)), \
        RB_NULL_GAIN_PARAM((at) + offsetof(rb_task_control, null_gain)), \
        RB_NORMALISE_PARAM((at) + offsetof(rb_task_control, normalise))

/* The goal by the bias, else a uniform point of the task space. */
static inline rb_point rb_task_target(rb_trial *trial, double goal_bias)
{
    return rb_chance(trial, goal_bias) ? rb_task_goal(trial) : rb_task_sample(trial);
}

#endif
