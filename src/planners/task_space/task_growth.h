/* What the task-space planners share: the settings of their local planner, and their samples. */
#ifndef RB_PLANNERS_TASK_SPACE_TASK_GROWTH_H
#define RB_PLANNERS_TASK_SPACE_TASK_GROWTH_H

#include "rrtbench.h"

/* Rows for a planner's table. `at` is the offset of an rb_task_control in its settings. */
#define RB_TASK_CONTROL_PARAMS(at) \
    {"tip_step", \
     RB_PARAM_REAL, \
     (at) + offsetof(rb_task_control, tip_step), \
     "auto", \
     1e-12, \
     1e12, \
     "longest move asked of the tip; no point of the arm moves more than twice as far", \
     NULL}, \
        {"joint_step", \
         RB_PARAM_REAL, \
         (at) + offsetof(rb_task_control, joint_step), \
         "0.05", \
         1e-12, \
         3, \
         "largest change of one joint in a step", \
         NULL}, \
        {"null_gain", \
         RB_PARAM_REAL, \
         (at) + offsetof(rb_task_control, null_gain), \
         "0.05", \
         0, \
         1, \
         "pull of the spare joints toward a straight arm (the paper's alpha)", \
         NULL}, \
    { \
        "normalise", RB_PARAM_BOOL, (at) + offsetof(rb_task_control, normalise), "false", 0, 0, \
            "scale every step to exactly `joint_step`, with no cap in the workspace, as the paper's text " \
            "has it", \
            NULL \
    }

/* The goal by the bias, else a uniform point of the task space. */
static inline rb_point rb_task_target(rb_trial *trial, double goal_bias)
{
    return rb_chance(trial, goal_bias) ? rb_task_goal(trial) : rb_task_sample(trial);
}

#endif
