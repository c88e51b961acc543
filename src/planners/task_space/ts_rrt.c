/* Task-space RRT: Shkolnik and Tedrake, ICRA 2009, algorithms 3 and 4, and section IV-B. */
#include "planners/task_space/task_growth.h"

typedef enum sampling { SAMPLE_TASK, SAMPLE_JOINTS } sampling;

typedef struct ts_rrt_settings {
    double goal_bias;
    rb_task_control control;
    sampling sampling;
} ts_rrt_settings;

static rb_node grow_toward_point(rb_tree *tree, const ts_rrt_settings *s, rb_point target)
{
    return rb_tree_extend_tip(tree, rb_tree_nearest_tip(tree, target), target, &s->control);
}

/* Section IV-B: the node nearest a random pose moves its tip toward that pose's, and its spare joints too. */
static rb_node grow_toward_pose(rb_trial *trial, rb_tree *tree, const ts_rrt_settings *s, double *pose,
                                double *state)
{
    rb_sample(trial, pose);
    const rb_node near = rb_tree_nearest(tree, pose);
    if (!rb_task_steer(trial, &s->control, rb_tree_state(tree, near), rb_task_tip(trial, pose), pose, state))
        return RB_NO_NODE;
    return rb_tree_add_if_free(tree, near, state);
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const ts_rrt_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    double *pose = rb_state_new(trial), *state = rb_state_new(trial);

    while (rb_trial_next_iteration(trial)) {
        rb_node added = RB_NO_NODE;
        if (rb_chance(trial, s->goal_bias))
            added = grow_toward_point(tree, s, rb_task_goal(trial));
        else if (s->sampling == SAMPLE_TASK)
            added = grow_toward_point(tree, s, rb_task_sample(trial));
        else
            added = grow_toward_pose(trial, tree, s, pose, state);
        if (rb_tree_reaches_goal(tree, added))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const char *const sampling_names[] = {"task", "joints", NULL};

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(ts_rrt_settings, goal_bias), "0.1"),
    RB_TASK_CONTROL_PARAMS(offsetof(ts_rrt_settings, control)),
    {"sampling", RB_PARAM_CHOICE, offsetof(ts_rrt_settings, sampling), "task", 0, 0,
     "the space in which samples are drawn and the nearest node is found", sampling_names},
    {0},
};

const rb_planner rb_planner_ts_rrt = {
    .name = "ts-rrt",
    .summary = "Samples positions of the tip, and steps toward them by the Jacobian's pseudoinverse",
    .citation = "A. Shkolnik and R. Tedrake, Path planning in 1000+ dimensions using a task-space Voronoi "
                "bias, ICRA 2009",
    .needs = RB_EDGES | RB_TASK_SPACE,
    .settings_size = sizeof(ts_rrt_settings),
    .params = params,
    .solve = solve,
};
