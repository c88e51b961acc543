/* Stable Sparse RRT: Li, Littlefield and Bekris, IJRR 2016. The cost of a path is its duration. */
#include <string.h>

#include "planners/control/growth.h"

typedef struct sst_settings {
    rb_kino_settings kino;
    double selection_radius, pruning_radius;
} sst_settings;

enum { WITNESSES = RB_KINO_COUNTED, PRUNED_NODES };

/* As shares of the distance that a random control covers. */
static const double AUTO_SELECTION = 1.6, AUTO_PRUNING = 0.4;

/* The cheapest node that has come within the pruning radius of a state stands for it. */
typedef struct witnesses {
    rb_array states, representatives;
    rb_nearest *index;
} witnesses;

typedef struct sst {
    rb_trial *trial;
    double selection_radius, pruning_radius;
    rb_motion_tree tree;
    rb_array costs; /* of each node, in steps */
    witnesses witnesses;
    rb_neighbour *found;
    size_t room; /* in `found` */
} sst;

static uint64_t cost_of(const sst *s, rb_node node)
{
    const uint64_t *cost = rb_array_at(&s->costs, (size_t)node);
    return *cost;
}

/* The cheapest active node within the selection radius, or else the nearest. */
static rb_node best_near(sst *s, const double *target)
{
    rb_nearest *index = rb_tree_state_index(s->tree.nodes);
    size_t count = rb_nearest_several(index, target, s->selection_radius, s->room, s->found);
    while (count == s->room) {
        s->room = 2 * s->room + 16;
        s->found = RB_ALLOC(s->trial, rb_neighbour, s->room);
        count = rb_nearest_several(index, target, s->selection_radius, s->room, s->found);
    }
    if (count == 0)
        return rb_nearest_one(index, target);
    rb_node best = s->found[0].node;
    for (size_t i = 1; i < count; i++)
        best = cost_of(s, s->found[i].node) < cost_of(s, best) ? s->found[i].node : best;
    return best;
}

/* The place of the node that stands for the witness nearest this state, which is a new one if none is near.
 */
static rb_node *representative(sst *s, const double *state)
{
    witnesses *w = &s->witnesses;
    rb_neighbour near;
    if (rb_nearest_several(w->index, state, s->pruning_radius, 1, &near))
        return rb_array_at(&w->representatives, (size_t)near.node);
    memcpy(rb_array_append(&w->states), state, w->states.item_size);
    rb_nearest_add(w->index, (rb_node)w->states.count - 1);
    rb_count(s->trial, WITNESSES, 1);
    rb_node *place = rb_array_append(&w->representatives);
    *place = RB_NO_NODE;
    return place;
}

/* Makes a beaten node inactive, and removes the inactive nodes that then lead nowhere. */
static void retire(sst *s, rb_node node)
{
    rb_motion_tree_hide(&s->tree, node);
    for (const rb_motion_link *link = rb_motion_link_of(&s->tree, node);
         link->hidden && link->first_child == RB_NO_NODE; link = rb_motion_link_of(&s->tree, node)) {
        rb_count(s->trial, PRUNED_NODES, (double)rb_motion_tree_cut(&s->tree, node));
        node = rb_tree_parent(s->tree.nodes, node);
    }
}

static rb_node add(sst *s, rb_node parent, const rb_control *control, const double *state, rb_node *place)
{
    const uint64_t cost = cost_of(s, parent) + control->steps;
    memcpy(rb_array_append(&s->costs), &cost, sizeof cost);
    const rb_node added = rb_motion_tree_add(&s->tree, parent, control, state), beaten = *place;
    if (beaten == RB_NO_NODE || cost < cost_of(s, beaten))
        *place = added;
    if (beaten != RB_NO_NODE)
        retire(s, *place == added ? beaten : added);
    return added;
}

static void start(sst *s, rb_trial *trial, const sst_settings *settings)
{
    const double motion = trial->spec.problem->default_step;
    const bool squared = trial->space->metric == RB_METRIC_SQUARES;
    const double selection = motion * AUTO_SELECTION * (squared ? AUTO_SELECTION : 1);
    const double pruning = motion * AUTO_PRUNING * (squared ? AUTO_PRUNING : 1);
    *s = (sst){.trial = trial,
               .selection_radius =
                   settings->selection_radius == RB_AUTO ? selection : settings->selection_radius,
               .pruning_radius = settings->pruning_radius == RB_AUTO ? pruning : settings->pruning_radius,
               .tree = rb_motion_tree_start(trial),
               .costs = rb_array_start(trial, sizeof(uint64_t)),
               .witnesses = {.states = rb_array_start(trial, trial->space->size * sizeof(double)),
                             .representatives = rb_array_start(trial, sizeof(rb_node))}};
    s->witnesses.index = rb_nearest_new(trial, trial->space, &s->witnesses.states);
    memset(rb_array_append(&s->costs), 0, sizeof(uint64_t));
    *representative(s, rb_start(trial)) = 0;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const sst_settings *own = settings;
    sst s;
    start(&s, trial, own);
    rb_kino_growth growth = rb_kino_growth_start(trial, &own->kino);
    uint64_t best_cost = UINT64_MAX;

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_kino_target(&growth);
        const rb_node from = best_near(&s, target);
        rb_control control;
        const double *reached = rb_kino_extend(&growth, rb_tree_state(s.tree.nodes, from), target, &control);
        if (!reached)
            continue;
        const uint64_t cost = cost_of(&s, from) + control.steps;
        /* A better path is handed in even if a cheaper node just outside the goal beats its last one. */
        const bool better_path = cost < best_cost && rb_at_goal(trial, reached);
        rb_node *place = representative(&s, reached);
        if (!better_path && *place != RB_NO_NODE && cost >= cost_of(&s, *place))
            continue;
        const rb_node added = add(&s, from, &control, reached, place);
        if (better_path) {
            best_cost = cost;
            rb_motion_tree_solves(&s.tree, added);
        }
    }
    return best_cost < UINT64_MAX ? RB_SOLVED : rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    RB_KINO_PARAMS(offsetof(sst_settings, kino), "1"),
    {"selection_radius", RB_PARAM_REAL, offsetof(sst_settings, selection_radius), "auto", 1e-12, 1e12,
     "the cheapest node within this distance of the target is extended", NULL},
    {"pruning_radius", RB_PARAM_REAL, offsetof(sst_settings, pruning_radius), "auto", 1e-12, 1e12,
     "of the nodes within this distance of a witness, only the cheapest stays active", NULL},
    {0},
};

static const rb_counter counters[] = {
    RB_KINO_COUNTERS,
    {"witnesses", "witnesses at the end, each with one active node"},
    {"pruned_nodes", "nodes removed because they were beaten and led nowhere"},
    {0},
};

const rb_planner rb_planner_sst = {
    .name = "sst",
    .summary = "A sparse tree of controls that keeps the quickest way to each neighbourhood",
    .citation = "Y. Li, Z. Littlefield and K. E. Bekris, Asymptotically optimal sampling-based kinodynamic "
                "planning, IJRR 2016",
    .needs = RB_DYNAMICS,
    .settings_size = sizeof(sst_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
    .keeps_improving = true,
};
