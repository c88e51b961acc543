/* One tree grown in both task space and joint space: Shkolnik and Tedrake, ICRA 2009, section IV-C. */
#include "planners/geometric/joint_growth.h"
#include "planners/task_space/task_growth.h"

typedef enum mixing { MIX_BY_CHANCE, MIX_ON_STALL } mixing;

typedef struct hybrid_settings {
    double goal_bias;
    mixing mix;
    double joint_share;
    int64_t patience;
    rb_task_control control;
    rb_joint_settings joints;
} hybrid_settings;

enum { JOINT_ITERATIONS = RB_GOAL_STATES_COUNTER_COUNT };

/* The share of a step by which a new tip must be nearer its target than any other to count as expansion. */
static const double EXPANSION = 0.1;

static rb_node grow_in_task_space(rb_trial *trial, rb_tree *tree, const hybrid_settings *s, bool *expanded)
{
    const rb_point target = rb_task_target(trial, s->goal_bias);
    const rb_node near = rb_tree_nearest_tip(tree, target);
    const rb_node added = rb_tree_extend_tip(tree, near, target, &s->control);
    if (added == RB_NO_NODE)
        return RB_NO_NODE;
    const double before = rb_vec_distance(rb_tree_tip(tree, near), target);
    const double after = rb_vec_distance(rb_tree_tip(tree, added), target);
    *expanded = before - after >= EXPANSION * rb_task_step(trial, &s->control);
    return added;
}

static rb_node grow_in_joint_space(rb_trial *trial, rb_tree *tree, rb_joint_growth *growth)
{
    rb_count(trial, JOINT_ITERATIONS, 1);
    const double *target = rb_joint_target(growth);
    const rb_node added = rb_joint_extend(growth, tree, rb_tree_nearest(tree, target), target);
    if (added != RB_NO_NODE)
        rb_tree_tip(tree, added); /* cheap now, while the problem still holds this pose */
    return added;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const hybrid_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    rb_joint_growth growth = rb_joint_growth_start(trial, &s->joints, s->goal_bias);
    /* Iterations since the tree last expanded. While stalled, the spaces take turns of `patience` each. */
    int64_t idle = 0;

    while (rb_trial_next_iteration(trial)) {
        const bool in_joints =
            s->mix == MIX_BY_CHANCE ? rb_chance(trial, s->joint_share) : idle / s->patience % 2 == 1;
        bool expanded = false;
        const rb_node added = in_joints ? grow_in_joint_space(trial, tree, &growth)
                                        : grow_in_task_space(trial, tree, s, &expanded);
        if (rb_tree_reaches_goal(tree, added))
            return RB_SOLVED;
        idle = expanded ? 0 : idle + 1;
    }
    return rb_trial_stop_reason(trial);
}

static const char *const mixing_names[] = {"chance", "stall", NULL};

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(hybrid_settings, goal_bias), "0.1"),
    {"mix", RB_PARAM_CHOICE, offsetof(hybrid_settings, mix), "chance", 0, 0,
     "pick the space by chance, or turn to joint space when the tree stalls", mixing_names},
    {"joint_share", RB_PARAM_REAL, offsetof(hybrid_settings, joint_share), "0.5", 0, 1,
     "with `mix: chance`, the chance of an iteration in joint space", NULL},
    {"patience", RB_PARAM_INTEGER, offsetof(hybrid_settings, patience), "50", 1, 1e9,
     "with `mix: stall`, the iterations without expansion that bring as many in joint space", NULL},
    RB_TASK_CONTROL_PARAMS(offsetof(hybrid_settings, control)),
    RB_JOINT_PARAMS(offsetof(hybrid_settings, joints)),
    {0},
};

static const rb_counter counters[] = {
    RB_GOAL_STATES_COUNTERS,
    {"joint_iterations", "iterations that sampled joint space"},
    {0},
};

const rb_planner rb_planner_hybrid_rrt = {
    .name = "hybrid-rrt",
    .summary = "Mixes iterations of ts-rrt and rrt in one tree, which makes it probabilistically complete",
    .citation = "A. Shkolnik and R. Tedrake, Path planning in 1000+ dimensions using a task-space Voronoi "
                "bias, ICRA 2009, section IV-C",
    .needs = RB_EDGES | RB_TASK_SPACE,
    .settings_size = sizeof(hybrid_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
