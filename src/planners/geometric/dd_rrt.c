/* Dynamic-domain RRT: Yershova, Jaillet, Simeon and LaValle, ICRA 2005. */
#include "planners/geometric/dynamic_domain.h"
#include "planners/geometric/joint_growth.h"

/* The domain can be a tiny part of the space. An iteration gives up after this many samples, so that a budget
 * of iterations bounds the work. */
enum { MOST_DRAWS = 100 };

typedef struct dd_settings {
    double goal_bias, radius;
    rb_extend_mode extend;
    rb_joint_settings joints;
} dd_settings;

enum { COUNT_REJECTED = RB_GOAL_STATES_COUNTER_COUNT, COUNT_BOUNDARY };

/* Draws until a sample's nearest node accepts it. NULL if none does. Only the first draw may be the goal, or
 * a small domain would multiply the goal's bias. */
static const double *draw_in_domain(rb_joint_growth *growth, const rb_dynamic_domain *domain,
                                    rb_node *nearest)
{
    const double *sample = rb_joint_target(growth);
    for (size_t draw = 0; draw < MOST_DRAWS; draw++) {
        *nearest = rb_dynamic_domain_nearest(domain, sample);
        if (*nearest != RB_NO_NODE)
            return sample;
        rb_count(growth->trial, COUNT_REJECTED, 1);
        rb_sample(growth->trial, growth->sample);
        sample = growth->sample;
    }
    return NULL;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const dd_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    rb_joint_growth growth = rb_joint_growth_start(trial, &s->joints, s->goal_bias);
    rb_dynamic_domain domain = rb_dynamic_domain_start(trial, tree, s->radius);

    while (rb_trial_next_iteration(trial)) {
        rb_node nearest = RB_NO_NODE;
        const double *target = draw_in_domain(&growth, &domain, &nearest);
        if (!target)
            continue;
        const rb_node added = rb_joint_extend_by(&growth, s->extend, tree, nearest, target);
        if (rb_tree_reaches_goal(tree, added))
            return RB_SOLVED;
        if (added == RB_NO_NODE && rb_dynamic_domain_mark(&domain, nearest))
            rb_count(trial, COUNT_BOUNDARY, 1);
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(dd_settings, goal_bias), "0.1"),
    {"radius", RB_PARAM_REAL, offsetof(dd_settings, radius), "auto", RB_LEAST_LENGTH, RB_MOST_LENGTH,
     "a node that failed to extend accepts only samples within this distance", NULL},
    RB_EXTEND_PARAM(offsetof(dd_settings, extend), "contact"),
    RB_JOINT_PARAMS(offsetof(dd_settings, joints)),
    {0},
};

static const rb_counter counters[] = {
    RB_GOAL_STATES_COUNTERS,
    {"rejected_samples", "samples outside the dynamic domain; they are not iterations"},
    {"boundary_nodes", "nodes from which an extension failed"},
    {0},
};

const rb_planner rb_planner_dd_rrt = {
    .name = "dd-rrt",
    .summary = "RRT whose nodes beside obstacles accept only nearby samples",
    .citation = "A. Yershova, L. Jaillet, T. Simeon and S. M. LaValle, Dynamic-domain RRTs: efficient "
                "exploration by controlling the sampling domain, ICRA 2005",
    .needs = RB_EDGES,
    .settings_size = sizeof(dd_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
