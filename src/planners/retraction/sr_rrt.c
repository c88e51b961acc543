/* Selective retraction-based RRT: algorithms 3 to 5 of Junghwan Lee's thesis, KAIST 2014. */
#include "planners/retraction/line_tests.h"
#include "planners/retraction/pca.h"
#include "planners/retraction/picture.h"
#include "planners/retraction/retraction.h"
#include "planners/retraction/survey.h"
#include "search/tree.h"
#include "trial/trial.h"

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

typedef struct search {
    rb_trial *trial;
    const sr_settings *settings;
    rb_tree *tree;
    rb_survey survey;
    rb_joint_growth growth;
    rb_retraction retraction;
    rb_line_tester tester;
    rb_span bridge_mean;
    rb_pca pca;
    rb_node *neighbours;
} search;

static rb_site *site_of(const search *s, rb_node node)
{
    return &rb_surveyed_at(&s->survey, node)->site;
}

/* Records a new node. True if it solves the problem. */
static bool admit(search *s, rb_extension added)
{
    rb_survey_add(&s->survey, added.node, added.reach == RB_REACH_CONTACT ? RB_SITE_CONTACT : RB_SITE_OPEN);
    return rb_tree_reaches_goal(s->tree, added.node);
}

/* Section 3.3.4. A goal state is never culled, or the search could not end in open space. */
static bool in_wide_open_space(const search *s, rb_node node, const double *sample)
{
    const rb_surveyed *known = rb_surveyed_at(&s->survey, node);
    const double *centre = rb_tree_state(s->tree, node);
    if (!s->settings->non_colliding_test || known->site != RB_SITE_OPEN ||
        rb_joint_target_is_goal(&s->growth, sample) || rb_distance(s->trial, centre, sample) >= known->radius)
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

/* Section 3.3.3. */
static void turn_across_neighbours(const search *s, rb_node node)
{
    const double began = rb_part_begin(s->trial);
    const size_t count =
        rb_survey_around(&s->survey, node, (size_t)s->settings->pca_neighbours + 1, s->neighbours);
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

/* Section 3.3.2. */
static bool bridge_line_test(search *s, rb_node node, const double *sample)
{
    const double began = rb_part_begin(s->trial);
    const double *contact = rb_tree_state(s->tree, node);
    const rb_node parent = rb_tree_parent(s->tree, node);
    rb_bridge_set_axes(&s->tester, contact, parent == RB_NO_NODE ? sample : rb_tree_state(s->tree, parent),
                       sample);
    rb_bridge_draw_direction(&s->tester);
    if (s->settings->pca)
        turn_across_neighbours(s, node);
    const rb_span length = {rb_bridge_draw_length(s->trial, s->bridge_mean.amount), s->bridge_mean.measure};
    const bool bridges = rb_line_bridges(&s->tester, contact, length);
    rb_part_end(s->trial, COUNT_BRIDGE_SECONDS, began);
    rb_count(s->trial, COUNT_BRIDGE_TESTS, 1);
    rb_count(s->trial, COUNT_BRIDGES, bridges);
    return bridges;
}

static bool seems_narrow(search *s, rb_node node, const double *sample)
{
    rb_site *site = site_of(s, node);
    if (!s->settings->bridge_test || (*site == RB_SITE_PASSAGE && s->settings->remember_passages))
        return true;
    if (*site == RB_SITE_NO_BRIDGE && !s->settings->retest)
        return false;
    const bool bridges = bridge_line_test(s, node, sample);
    if (*site != RB_SITE_PASSAGE)
        *site = bridges ? RB_SITE_PASSAGE : RB_SITE_NO_BRIDGE;
    return bridges;
}

/* True if that solves the problem, as below. */
static bool retract_if_narrow(search *s, rb_node node, const double *sample)
{
    if (rb_tree_link_of(s->tree, node)->cut)
        return false;
    if (!seems_narrow(s, node, sample)) {
        rb_count(s->trial, COUNT_CULLED_RETRACTIONS, 1);
        return false;
    }
    rb_retraction_begin(&s->retraction, node, sample);
    while (rb_retraction_advance(&s->retraction))
        if (admit(s, s->retraction.last))
            return true;
    return false;
}

static bool due_for_retest(const search *s, rb_node node)
{
    const rb_site site = *site_of(s, node);
    return s->settings->bridge_test && s->settings->retest &&
           (site == RB_SITE_CONTACT || site == RB_SITE_NO_BRIDGE);
}

/* Algorithms 4 and 3. If the node cannot move, it is itself the first contact, and gets one test, not two. */
static bool retest_and_extend(search *s, rb_node nearest, const double *sample)
{
    const bool retested = due_for_retest(s, nearest);
    if (retested && retract_if_narrow(s, nearest, sample))
        return true;
    if (rb_tree_link_of(s->tree, nearest)->cut)
        return false;
    const rb_extension extension = rb_joint_extend_to_contact(&s->growth, s->tree, nearest, sample);
    if (extension.reach == RB_REACH_STUCK)
        return !retested && retract_if_narrow(s, nearest, sample);
    return admit(s, extension) ||
           (extension.reach == RB_REACH_CONTACT && retract_if_narrow(s, extension.node, sample));
}

static search start_search(rb_trial *trial, const sr_settings *settings)
{
    const size_t points = (size_t)settings->pca_neighbours + 1;
    search s = {.trial = trial, .settings = settings, .tree = rb_tree_from_start(trial)};
    s.survey = rb_survey_start(s.tree);
    s.growth = rb_joint_growth_start(trial, &settings->retraction.joints, settings->retraction.goal_bias);
    s.retraction = rb_retraction_start(s.tree, &settings->retraction);
    s.tester = rb_line_tester_start(trial, settings->bridge_check);
    s.bridge_mean = settings->bridge_length == RB_AUTO
                        ? s.retraction.full_step
                        : (rb_span){settings->bridge_length, RB_MEASURE_DISTANCE};
    s.pca = rb_pca_start(trial, s.tester.tangent.size, points);
    s.neighbours = RB_ALLOC(trial, rb_node, points);
    /* Without `time_parts` this leaves the counters empty, even those of parts that never run. */
    for (size_t counter = COUNT_BRIDGE_SECONDS; counter <= COUNT_NON_COLLIDING_SECONDS; counter++)
        rb_part_end(trial, counter, rb_part_begin(trial));
    return s;
}

/* Algorithm 5. */
static rb_status solve(rb_trial *trial, const void *settings)
{
    search s = start_search(trial, settings);
    while (rb_trial_next_iteration(trial)) {
        const double *sample = rb_joint_target(&s.growth);
        const rb_node nearest = rb_tree_nearest(s.tree, sample);
        if (!in_wide_open_space(&s, nearest, sample) && retest_and_extend(&s, nearest, sample))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

#define SWITCH(field, help) \
    { \
#field, RB_PARAM_BOOL, offsetof(sr_settings, field), "true", 0, 0, help, NULL \
    }

static const char *const bridge_checks[] = {"sampled", "continuous", NULL};

static const rb_param params[] = {
    RB_RETRACTION_PARAMS(offsetof(sr_settings, retraction)),
    SWITCH(bridge_test, "retract only where a bridge line-test finds a narrow passage"),
    {"bridge_length", RB_PARAM_REAL, offsetof(sr_settings, bridge_length), "auto", 1e-12, 1e12,
     "mean length of a bridge line, as a distance between states; automatically, `retraction_step`", NULL},
    {"bridge_check", RB_PARAM_CHOICE, offsetof(sr_settings, bridge_check), "continuous", 0, 0,
     "seek free space on a bridge line at the problem's `resolution`, or from the closest features",
     bridge_checks},
    SWITCH(retest, "test a contact that has not passed again, whenever it is the nearest node"),
    SWITCH(remember_passages, "retract from a node that has once passed without testing it again"),
    SWITCH(pca, "turn bridge lines across the principal components of nearby nodes"),
    {"pca_neighbours", RB_PARAM_INTEGER, offsetof(sr_settings, pca_neighbours), "20", 1, 1000,
     "nearby nodes for that, gathered breadth-first in the tree", NULL},
    SWITCH(non_colliding_test, "discard samples in space that a non-colliding line-test finds wide open"),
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
