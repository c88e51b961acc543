/* One iteration of the basic RRT (algorithms 1 and 2 of Shkolnik and Tedrake), for the planners built on it.
 */
#ifndef RB_PLANNERS_GEOMETRIC_JOINT_GROWTH_H
#define RB_PLANNERS_GEOMETRIC_JOINT_GROWTH_H

#include "planners/goal_states.h"
#include "trial/first_contact.h"

typedef enum rb_steering { RB_STEER_STRAIGHT, RB_STEER_CROP } rb_steering;

typedef enum rb_extend_mode { RB_EXTEND_STEP, RB_EXTEND_CONTACT } rb_extend_mode;

typedef struct rb_joint_settings {
    double step;
    rb_steering steer;
    int64_t goal_states;
} rb_joint_settings;

extern const char *const rb_steering_names[];
extern const char *const rb_extend_names[];

/* Rows for a planner's table. `field` and `at` are offsets in its settings. */
#define RB_GOAL_BIAS_PARAM(field, fallback) \
    { \
        "goal_bias", RB_PARAM_REAL, field, fallback, 0, 1, "chance that the sample is the goal", NULL \
    }
#define RB_STEP_PARAM(field) \
    { \
        "step", RB_PARAM_REAL, field, "auto", 1e-12, 1e12, \
            "longest extension, as a distance between states", NULL \
    }
#define RB_EXTEND_PARAM(field, fallback) \
    { \
        "extend", RB_PARAM_CHOICE, field, fallback, 0, 0, \
            "drop a blocked step, or keep it up to the first contact; then an automatic `step` has no " \
            "limit", \
            rb_extend_names \
    }
#define RB_JOINT_PARAMS(at) \
    RB_STEP_PARAM((at) + offsetof(rb_joint_settings, step)), \
        {"steer", \
         RB_PARAM_CHOICE, \
         (at) + offsetof(rb_joint_settings, steer), \
         "straight", \
         0, \
         0, \
         "go straight toward the sample, or crop each number's change to `step`", \
         rb_steering_names}, \
        RB_GOAL_STATES_PARAM((at) + offsetof(rb_joint_settings, goal_states))

typedef struct rb_joint_growth {
    rb_trial *trial;
    const rb_joint_settings *settings;
    double goal_bias;
    rb_goal_states goals;
    double *sample, *reached, *touching;
    rb_contact_finder finder;
} rb_joint_growth;

typedef struct rb_extension {
    rb_reach reach;
    rb_node node; /* RB_NO_NODE if it is stuck */
} rb_extension;

rb_joint_growth rb_joint_growth_start(rb_trial *trial, const rb_joint_settings *settings, double goal_bias);
/* A goal state by the bias, else a uniform sample. It holds until the next call. */
const double *rb_joint_target(rb_joint_growth *growth);
/* One step from the node toward the target. RB_NO_NODE if it is blocked. */
rb_node rb_joint_extend(rb_joint_growth *growth, rb_tree *tree, rb_node from, const double *target);
/* Toward the target as far as the first contact, or as `step` if that is set. */
rb_extension rb_joint_extend_to_contact(rb_joint_growth *growth, rb_tree *tree, rb_node from,
                                        const double *target);
/* Either of those two. */
rb_node rb_joint_extend_by(rb_joint_growth *growth, rb_extend_mode mode, rb_tree *tree, rb_node from,
                           const double *target);

static inline bool rb_joint_target_is_goal(const rb_joint_growth *growth, const double *target)
{
    return target != growth->sample;
}

#endif
