/* Selective retraction-based RRT: algorithms 3 to 5 of Junghwan Lee's thesis, KAIST 2014. */
#include "planners/retraction/line_tests.h"
#include "planners/retraction/node_data.h"
#include "planners/retraction/notes.h"
#include "planners/retraction/pca.h"
#include "planners/retraction/retraction.h"

typedef struct sr_settings {
    rb_retraction_settings retraction;
    bool bridge_test, retest, remember_passages, pca, non_colliding_test;
    rb_bridge_check bridge_check;
    double bridge_length;
    int64_t pca_neighbours;
} sr_settings;

enum {
    COUNT_BRIDGE_TESTS = RB_RETRACTION_COUNTER_COUNT,
    COUNT_BRIDGES,
    COUNT_CULLED_RETRACTIONS,
    COUNT_PCA_DIRECTIONS,
    COUNT_NON_COLLIDING_TESTS,
    COUNT_CULLED_SAMPLES,
    COUNT_BRIDGE_SECONDS,
    COUNT_PCA_SECONDS,
    COUNT_NON_COLLIDING_SECONDS,
};

typedef struct sr_search {
    rb_trial *trial;
    const sr_settings *settings;
    rb_tree *tree;
    rb_array nodes; /* an rb_node_data for each */
    rb_joint_growth growth;
    rb_retraction retraction;
    rb_line_tester tester;
    rb_measured bridge_mean;
    rb_pca pca;
    rb_node *neighbours;
    bool solved;
} sr_search;

static void record_new_node(sr_search *s, rb_extension added)
{
    const rb_contact_state contact = added.reach == RB_REACH_CONTACT ? RB_CONTACT_UNTESTED : RB_NO_CONTACT;
    rb_node_data_add(&s->nodes, s->trial, s->tree, added.node, contact);
    s->solved = rb_tree_reaches_goal(s->tree, added.node);
}

/* The non-colliding line-test of section 3.3.4. A goal state is never culled, or the search could not end in
 * open space. */
static bool in_wide_open_space(const sr_search *s, rb_node node, const double *sample)
{
    const rb_node_data *known = rb_node_data_of(&s->nodes, node);
    const double *centre = rb_tree_state(s->tree, node);
    if (!s->settings->non_colliding_test || known->contact != RB_NO_CONTACT)
        return false;
    if (rb_joint_target_is_goal(&s->growth, sample) || rb_distance(s->trial, centre, sample) >= known->radius)
        return false;
    const double began = rb_part_begin(s->trial);
    const bool open = rb_sphere_seems_free(&s->tester, centre, known->radius);
    rb_part_end(s->trial, COUNT_NON_COLLIDING_SECONDS, began);
    rb_count(s->trial, COUNT_NON_COLLIDING_TESTS, 1);
    rb_count(s->trial, COUNT_CULLED_SAMPLES, open);
    if (open)
        rb_note_dot(s->trial, "culled sample", sample);
    return open;
}

/* Section 3.3.3: PCA turns the line across the nearby nodes, which lie along a passage. The turned direction
 * is kept with the probability that p_l gives it. */
static void turn_across_neighbours(const sr_search *s, rb_node node)
{
    const double began = rb_part_begin(s->trial);
    const size_t count =
        rb_nodes_around(s->tree, node, (size_t)s->settings->pca_neighbours + 1, s->neighbours);
    for (size_t i = 0; i < count; i++)
        rb_move_between(&s->tester.tangent, rb_tree_state(s->tree, node),
                        rb_tree_state(s->tree, s->neighbours[i]), s->pca.points + i * s->pca.size);
    rb_pca_turn(&s->pca, count, s->tester.direction);
    rb_part_end(s->trial, COUNT_PCA_SECONDS, began);

    if (rb_chance(s->trial, rb_bridge_density(&s->tester)))
        rb_count(s->trial, COUNT_PCA_DIRECTIONS, 1);
    else
        rb_bridge_draw_direction(&s->tester);
}

/* Section 3.3.2: whether a random line from the contact crosses free space and ends in an obstacle. */
static bool bridge_line_test(sr_search *s, rb_node node, const double *sample)
{
    const double began = rb_part_begin(s->trial);
    const double *contact = rb_tree_state(s->tree, node);
    const rb_node parent = rb_tree_parent(s->tree, node);
    rb_bridge_set_axes(&s->tester, contact, parent == RB_NO_NODE ? sample : rb_tree_state(s->tree, parent),
                       sample);
    rb_bridge_draw_direction(&s->tester);
    if (s->settings->pca)
        turn_across_neighbours(s, node);
    const rb_measured length = {rb_bridge_draw_length(s->trial, s->bridge_mean.amount),
                                s->bridge_mean.measure};
    const bool bridges = rb_line_bridges(&s->tester, contact, length);
    rb_part_end(s->trial, COUNT_BRIDGE_SECONDS, began);
    rb_count(s->trial, COUNT_BRIDGE_TESTS, 1);
    rb_count(s->trial, COUNT_BRIDGES, bridges);
    return bridges;
}

static bool seems_narrow(sr_search *s, rb_node node, const double *sample)
{
    rb_contact_state *contact = &rb_node_data_of(&s->nodes, node)->contact;
    if (!s->settings->bridge_test)
        return true;
    if (*contact == RB_CONTACT_IN_PASSAGE && s->settings->remember_passages)
        return true;
    if (*contact == RB_CONTACT_NO_BRIDGE && !s->settings->retest)
        return false;
    const bool bridges = bridge_line_test(s, node, sample);
    if (*contact != RB_CONTACT_IN_PASSAGE)
        *contact = bridges ? RB_CONTACT_IN_PASSAGE : RB_CONTACT_NO_BRIDGE;
    return bridges;
}

static void retract_if_narrow(sr_search *s, rb_node node, const double *sample)
{
    if (!seems_narrow(s, node, sample)) {
        rb_count(s->trial, COUNT_CULLED_RETRACTIONS, 1);
        return;
    }
    rb_retraction_begin(&s->retraction, node, sample);
    while (!s->solved && rb_retraction_advance(&s->retraction))
        record_new_node(s, s->retraction.last);
}

/* Algorithm 4: a contact that has not passed is tested again whenever it is the nearest node. */
static bool due_for_retest(const sr_search *s, rb_node node)
{
    const rb_contact_state contact = rb_node_data_of(&s->nodes, node)->contact;
    return s->settings->bridge_test && s->settings->retest &&
           (contact == RB_CONTACT_UNTESTED || contact == RB_CONTACT_NO_BRIDGE);
}

/* Algorithm 3. A node that cannot move is itself the first contact, and is not tested twice for one sample.
 */
static void extend(sr_search *s, rb_node nearest, const double *sample, bool retested)
{
    const rb_extension extension = rb_joint_extend_to_contact(&s->growth, s->tree, nearest, sample);
    if (extension.reach == RB_REACH_STUCK) {
        if (!retested)
            retract_if_narrow(s, nearest, sample);
        return;
    }
    record_new_node(s, extension);
    if (extension.reach == RB_REACH_CONTACT && !s->solved && !rb_tree_is_cut(s->tree, extension.node))
        retract_if_narrow(s, extension.node, sample);
}

static sr_search start_search(rb_trial *trial, const sr_settings *settings)
{
    const size_t points = (size_t)settings->pca_neighbours + 1;
    sr_search s = {.trial = trial, .settings = settings, .tree = rb_tree_from_start(trial)};
    s.nodes = rb_node_data_start(trial);
    s.growth = rb_joint_growth_start(trial, &settings->retraction.joints, settings->retraction.goal_bias);
    s.retraction = rb_retraction_start(trial, s.tree, &settings->retraction);
    s.tester = rb_line_tester_start(trial, settings->bridge_check);
    s.bridge_mean = settings->bridge_length == RB_AUTO
                        ? s.retraction.full_step
                        : (rb_measured){settings->bridge_length, RB_MEASURE_DISTANCE};
    s.pca = rb_pca_start(trial, s.tester.tangent.size, points);
    s.neighbours = RB_ALLOC(trial, rb_node, points);
    for (size_t counter = COUNT_BRIDGE_SECONDS; counter <= COUNT_NON_COLLIDING_SECONDS; counter++)
        rb_declare_timed_part(trial, counter);
    return s;
}

/* Algorithm 5. */
static rb_status solve(rb_trial *trial, const void *settings)
{
    sr_search s = start_search(trial, settings);
    while (!s.solved && rb_trial_next_iteration(trial)) {
        const double *sample = rb_joint_target(&s.growth);
        const rb_node nearest = rb_tree_nearest(s.tree, sample);
        if (in_wide_open_space(&s, nearest, sample))
            continue;
        const bool retest = due_for_retest(&s, nearest);
        if (retest)
            retract_if_narrow(&s, nearest, sample);
        /* A path that failed certification may have cost the tree this node. */
        if (!s.solved && !rb_tree_is_cut(s.tree, nearest))
            extend(&s, nearest, sample, retest);
    }
    return s.solved ? RB_SOLVED : rb_trial_stop_reason(trial);
}

static const char *const bridge_checks[] = {"sampled", "continuous", NULL};

static const rb_param params[] = {
    RB_RETRACTION_PARAMS(offsetof(sr_settings, retraction)),
    {"bridge_test", RB_PARAM_BOOL, offsetof(sr_settings, bridge_test), "true", 0, 0,
     "retract only where a bridge line-test finds a narrow passage", NULL},
    {"bridge_length", RB_PARAM_REAL, offsetof(sr_settings, bridge_length), "auto", RB_LEAST_LENGTH,
     RB_MOST_LENGTH,
     "mean length of a bridge line, as a distance between states; automatically, `retraction_step`", NULL},
    {"bridge_check", RB_PARAM_CHOICE, offsetof(sr_settings, bridge_check), "continuous", 0, 0,
     "seek free space on a bridge line at the problem's `resolution`, or from the closest features",
     bridge_checks},
    {"retest", RB_PARAM_BOOL, offsetof(sr_settings, retest), "true", 0, 0,
     "test a contact that has not passed again, whenever it is the nearest node", NULL},
    {"remember_passages", RB_PARAM_BOOL, offsetof(sr_settings, remember_passages), "true", 0, 0,
     "retract from a node that has once passed without testing it again", NULL},
    {"pca", RB_PARAM_BOOL, offsetof(sr_settings, pca), "true", 0, 0,
     "turn bridge lines across the principal components of nearby nodes", NULL},
    {"pca_neighbours", RB_PARAM_INTEGER, offsetof(sr_settings, pca_neighbours), "20", 1, 1000,
     "nearby nodes for that, gathered breadth-first in the tree", NULL},
    {"non_colliding_test", RB_PARAM_BOOL, offsetof(sr_settings, non_colliding_test), "true", 0, 0,
     "discard samples in space that a non-colliding line-test finds wide open", NULL},
    {0},
};

static const rb_counter counters[] = {
    RB_RETRACTION_COUNTERS,
    {"bridge_tests", "bridge line-tests, re-tests included"},
    {"bridges", "those that passed"},
    {"culled_retractions", "retractions left out for want of a bridge"},
    {"pca_directions", "bridge lines that took the direction from PCA"},
    {"non_colliding_tests", "samples within the hypersphere of their nearest node, each tested once"},
    {"culled_samples", "those that were discarded"},
    {"bridge_seconds", "the part of `seconds` spent in bridge line-tests, PCA included"},
    {"pca_seconds", "the part of that spent in PCA"},
    {"non_colliding_seconds", "the part of `seconds` spent in non-colliding line-tests"},
    {0},
};

const rb_planner rb_planner_sr_rrt = {
    .name = "sr-rrt",
    .summary = "RRT that slides along obstacles only where a line-test finds a narrow passage",
    .citation = "J. Lee, Sampling-based motion planning algorithm to handle a narrow passage problem, PhD "
                "thesis, KAIST, 2014, chapter 3",
    .needs = RB_EDGES | RB_CONTACTS,
    .settings_size = sizeof(sr_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
