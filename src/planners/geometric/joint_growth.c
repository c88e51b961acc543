#include "planners/geometric/joint_growth.h"

const char *const rb_steering_names[] = {"straight", "crop", NULL};
const char *const rb_extend_names[] = {"step", "contact", NULL};

rb_joint_growth rb_joint_growth_start(rb_trial *trial, const rb_joint_settings *settings, double goal_bias)
{
    rb_joint_growth growth = {.trial = trial, .settings = settings, .goal_bias = goal_bias};
    growth.sample = rb_state_new(trial);
    growth.reached = rb_state_new(trial);
    growth.touching = rb_state_new(trial);
    if (goal_bias > 0)
        growth.goals = rb_goal_states_find(trial, (size_t)settings->goal_states);
    return growth;
}

const double *rb_joint_target(rb_joint_growth *growth)
{
    rb_trial *trial = growth->trial;
    if (growth->goals.count > 0 && rb_chance(trial, growth->goal_bias))
        return rb_goal_state(trial, &growth->goals, rb_random_below(trial, growth->goals.count));
    rb_sample(trial, growth->sample);
    return growth->sample;
}

void rb_crop_toward(const rb_trial *trial, const double *from, const double *target, double limit,
                    double *state)
{
    const rb_space *space = rb_space_of(trial);
    bool any_cropped = false;
    for (size_t i = 0; i < space->size; i++) {
        const bool wraps = space->wraps && space->wraps[i];
        const double change = wraps ? rb_wrap_angle(target[i] - from[i]) : target[i] - from[i];
        const bool cropped = fabs(change) > limit;
        const double moved = cropped ? from[i] + copysign(limit, change) : target[i];
        state[i] = wraps ? rb_wrap_angle(moved) : moved;
        any_cropped |= cropped;
    }
    if (any_cropped)
        rb_normalise(trial, state);
}

rb_node rb_joint_extend(rb_joint_growth *growth, rb_tree *tree, rb_node from, const double *target)
{
    const rb_trial *trial = growth->trial;
    const double step = growth->settings->step;
    if (growth->settings->steer == RB_STEER_STRAIGHT)
        return rb_tree_extend(tree, from, target, step);
    const double limit = rb_unless_auto(step, rb_default_step(trial));
    rb_crop_toward(trial, rb_tree_state(tree, from), target, limit, growth->reached);
    return rb_tree_add_if_free(tree, from, growth->reached);
}

static const double *within_step(const rb_joint_growth *growth, const double *from, const double *target)
{
    const double step = growth->settings->step;
    if (step == RB_AUTO)
        return target;
    if (growth->settings->steer == RB_STEER_STRAIGHT)
        rb_steer(growth->trial, from, target, step, growth->reached);
    else
        rb_crop_toward(growth->trial, from, target, step, growth->reached);
    return growth->reached;
}

rb_extension rb_joint_extend_to_contact(rb_joint_growth *growth, rb_tree *tree, rb_node from,
                                        const double *target)
{
    const double *state = rb_tree_state(tree, from);
    const rb_reach reach =
        rb_first_contact(growth->trial, state, within_step(growth, state, target), growth->touching);
    if (reach == RB_REACH_STUCK)
        return (rb_extension){reach, RB_NO_NODE};
    return (rb_extension){reach, rb_tree_add(tree, from, growth->touching)};
}

rb_node rb_joint_extend_by(rb_joint_growth *growth, rb_extend_mode mode, rb_tree *tree, rb_node from,
                           const double *target)
{
    return mode == RB_EXTEND_STEP ? rb_joint_extend(growth, tree, from, target)
                                  : rb_joint_extend_to_contact(growth, tree, from, target).node;
}
