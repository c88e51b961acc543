/* PROT: TS-RRT with samples confined to productive regions. Lee and Yoon, ICRA 2014, algorithm 2. */
#include "planners/task_space/prot_drawing.h"
#include "planners/task_space/task_growth.h"

typedef enum viewpoint { FROM_ARM, FROM_LAST_LINK } viewpoint;

typedef struct prot_settings {
    double goal_bias;
    double bias;
    double range;
    viewpoint look_from;
    bool confine_goal;
    int64_t max_rejections;
    rb_task_control control;
} prot_settings;

enum { REJECTED_SAMPLES, PROMISING_NODES, UNPROMISING_NODES };

typedef struct prot_search {
    rb_trial *trial;
    const prot_settings *settings;
    rb_tree *tree;
    double range;
    rb_array regions; /* of each node */
    rb_canvas *canvas;
    rb_array accepted; /* kept only for drawing */
} prot_search;

static void add_region(prot_search *s, rb_node node)
{
    rb_trial *trial = s->trial;
    const double *state = rb_tree_state(s->tree, node);
    const rb_skeleton arm = rb_skeleton_of(trial, state);
    const rb_side_obstacles obstacles =
        rb_side_obstacles_of(trial, state, s->settings->look_from == FROM_ARM ? 0 : arm.links - 1);
    rb_region *region = rb_array_append(&s->regions);
    *region = rb_region_of(&arm, &obstacles, s->range, rb_task_goal(trial));
    rb_count(trial, PROMISING_NODES, region->kind == RB_REGION_PROMISING);
    rb_count(trial, UNPROMISING_NODES, region->kind == RB_REGION_DETOUR);
}

static rb_accepted_sample with_nearest(const prot_search *s, rb_point point)
{
    return (rb_accepted_sample){point, rb_tree_nearest_tip(s->tree, point)};
}

/* A rejection costs one search for the nearest node, in the units of rb_trial_runs_late. */
enum { REJECTION_WORK = 16 };

/* The productive region may be empty, so after enough rejections any sample will do. */
static rb_accepted_sample productive_sample(prot_search *s)
{
    for (int64_t rejections = 0;; rejections++) {
        const rb_point point = s->settings->confine_goal ? rb_task_target(s->trial, s->settings->goal_bias)
                                                         : rb_task_sample(s->trial);
        const rb_accepted_sample sample = with_nearest(s, point);
        if (rb_region_is_productive(rb_array_at(&s->regions, (size_t)sample.node), sample.point)) {
            if (s->canvas)
                *(rb_accepted_sample *)rb_array_append(&s->accepted) = sample;
            return sample;
        }
        if (rejections == s->settings->max_rejections || rb_trial_runs_late(s->trial, REJECTION_WORK))
            return sample;
        rb_count(s->trial, REJECTED_SAMPLES, 1);
    }
}

static rb_accepted_sample next_sample(prot_search *s)
{
    const prot_settings *settings = s->settings;
    /* With no bias, no number is drawn for it, and the search is that of ts-rrt. */
    if (settings->bias == 0 || !rb_chance(s->trial, settings->bias))
        return with_nearest(s, rb_task_target(s->trial, settings->goal_bias));
    if (!settings->confine_goal && rb_chance(s->trial, settings->goal_bias))
        return with_nearest(s, rb_task_goal(s->trial));
    return productive_sample(s);
}

static rb_status grow(prot_search *s)
{
    add_region(s, 0);
    while (rb_trial_next_iteration(s->trial)) {
        const rb_accepted_sample sample = next_sample(s);
        const rb_node added = rb_tree_extend_tip(s->tree, sample.node, sample.point, &s->settings->control);
        if (added == RB_NO_NODE)
            continue;
        add_region(s, added);
        if (rb_tree_reaches_goal(s->tree, added))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(s->trial);
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const rb_workspace *box = rb_workspace_of(trial);
    prot_search s = {
        .trial = trial,
        .settings = settings,
        .tree = rb_tree_from_start(trial),
        .regions = rb_array_start(trial, sizeof(rb_region)),
        .canvas = rb_trial_canvas(trial),
        .accepted = rb_array_start(trial, sizeof(rb_accepted_sample)),
    };
    s.range = s.settings->range * rb_vec_distance(box->lower, box->upper);
    const rb_status status = grow(&s);
    /* Of a sequence of goals, only the last search is drawn. */
    if (s.canvas && (status != RB_SOLVED || rb_later_goals(trial) == 0))
        rb_prot_draw(trial, s.tree, &s.regions, &s.accepted);
    return status;
}

static const char *const viewpoint_names[] = {"arm", "last-link", NULL};

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(prot_settings, goal_bias), "0.1"),
    {"bias", RB_PARAM_REAL, offsetof(prot_settings, bias), "0.8", 0, 1,
     "chance that an iteration's sample is confined to the productive regions", NULL},
    {"range", RB_PARAM_REAL, offsetof(prot_settings, range), "0.4", 0, 1,
     "how near the last link a constraining obstacle lies, as a share of the task space's diameter", NULL},
    {"look_from", RB_PARAM_CHOICE, offsetof(prot_settings, look_from), "arm", 0, 0,
     "constraining obstacles are those nearest the whole arm, or nearest its last link", viewpoint_names},
    {"confine_goal", RB_PARAM_BOOL, offsetof(prot_settings, confine_goal), "false", 0, 0,
     "the goal, as a sample, can be rejected like any other", NULL},
    {"max_rejections", RB_PARAM_INTEGER, offsetof(prot_settings, max_rejections), "100", 0, 1000,
     "rejected samples in one iteration, after which the next is taken as it is", NULL},
    RB_TASK_CONTROL_PARAMS(offsetof(prot_settings, control)),
    {0},
};

static const rb_counter counters[] = {
    {"rejected_samples", "samples outside the productive regions; they are not iterations"},
    {"promising_nodes", "nodes whose reachable area holds the goal"},
    {"unpromising_nodes",
     "nodes that got a detour domain; any other node has a side with no obstacle in range"},
    {0},
};

const rb_planner rb_planner_prot = {
    .name = "prot",
    .summary = "ts-rrt with samples confined to where a node can reach the goal, or back out of a trap",
    .citation = "J. Lee and S.-E. Yoon, PROT: productive regions oriented task space path planning for "
                "hyper-redundant manipulators, ICRA 2014",
    .needs = RB_EDGES | RB_TASK_SPACE | RB_SKELETON,
    .settings_size = sizeof(prot_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
