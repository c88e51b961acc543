/* One iteration of the basic RRT (algorithms 1 and 2 of Shkolnik and Tedrake), for the planners built on it.
 */
#ifndef RB_PLANNERS_GEOMETRIC_JOINT_GROWTH_H
#define RB_PLANNERS_GEOMETRIC_JOINT_GROWTH_H

#include "planners/goal_states.h"

typedef enum rb_steering { RB_STEER_STRAIGHT, RB_STEER_CROP } rb_steering;

typedef enum rb_extend_mode { RB_EXTEND_STEP, RB_EXTEND_CONTACT } rb_extend_mode;

typedef struct rb_joint_settings {
    double step;
    rb_steering steer;
    int64_t goal_states;
} rb_joint_settings;

extern const char *const rb_steering_names[];
extern const char *const rb_extend_names[];

#define RB_EXTEND_PARAM(at, default_mode) \
    { \
        .name = "extend", .type = RB_PARAM_CHOICE, .offset = (at), .fallback = (default_mode), \
        .help = "drop a blocked step, or keep it up to the first contact; then an automatic `step` has no " \
                "limit", \
        .choices = rb_extend_names \
    }

#define RB_STEER_PARAM(at) \
    { \
        .name = "steer", .type = RB_PARAM_CHOICE, .offset = (at), .fallback = "straight", \
        .help = "go straight toward the sample, or crop each number's change to `step`", \
        .choices = rb_steering_names \
    }

/* `at` is the offset of an rb_joint_settings. */
#define RB_JOINT_PARAMS(at) \
    RB_STEP_PARAM((at) + offsetof(rb_joint_settings, step)), \
        RB_STEER_PARAM((at) + offsetof(rb_joint_settings, steer)), \
        RB_GOAL_STATES_PARAM((at) + offsetof(rb_joint_settings, goal_states))

typedef struct rb_joint_growth {
    rb_trial *trial;
    const rb_joint_settings *settings;
    double goal_bias;
    rb_goal_states goals;
    double *sample, *reached, *touching;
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

/* Moves each number toward its target by at most `limit`, as Shkolnik and Tedrake's RRT does. */
void rb_crop_toward(const rb_trial *trial, const double *from, const double *target, double limit,
                    double *state);

static inline bool rb_joint_target_is_goal(const rb_joint_growth *growth, const double *target)
{
    return target != growth->sample;
}

#endif
