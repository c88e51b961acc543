#include <math.h>

#include "search/tree.h"
#include "support/contact_scenes.h"
#include "support/suite.h"

static const char *const planners[] = {"rrt", "dd-rrt", "rrrt", "sr-rrt"};

typedef struct result {
    rb_trial_spec spec;
    rb_outcome outcome;
} result;

static rb_trial_spec spec_of(const rb_problem *problem, const char *planner, const char *changes,
                             uint64_t iterations)
{
    const bool plain = strcmp(planner, "rrt") == 0;
    rb_trial_spec spec =
        planner_spec(problem, planner, plain ? text_of("extend=contact %s", changes) : changes);
    spec.budget.iterations = iterations;
    return spec;
}

static result run(rb_trial_spec spec)
{
    return (result){spec, run_spec(&spec)};
}

static double count(const result *r, const char *name)
{
    return counter_named(&r->spec, &r->outcome, name);
}

static const rb_problem *reach(size_t links, bool constrained)
{
    rb_planar_arm_settings settings = reach_settings(links);
    settings.self_collision = constrained;
    settings.joint_limit = constrained ? 1.5 : 0;
    return rb_planar_arm_create(planning_store(), &settings);
}

/* The goal is walled off, and before the wall is a blind passage. */
static const rb_problem *blind_passage(void)
{
    return point_among((rb_shape[]){BOX(3, -1, 5, 1.9), BOX(3, 2.1, 5, 7), BOX(5, -1, 6, 7)}, 3);
}

START_TEST(each_solves_with_the_same_digest_at_every_vector_level)
{
    const rb_problem *problems[] = {point_at_a_slit(0.2), reach(6, false), reach(8, true), peg_at_a_hole()};
    for (size_t p = 0; p < (_i < 2 ? 3 : 4); p++) {
        rb_trial_spec spec = spec_of(problems[p], planners[_i], "", 50000);
        spec.simd = RB_SIMD_BASELINE;
        const rb_outcome first = run_spec(&spec);
        ck_assert_msg(first.status == RB_SOLVED, "problem %zu: %s", p, rb_status_name(first.status));
        for (spec.simd++; spec.simd <= rb_simd_widest(); spec.simd++)
            ck_assert_uint_eq(run_spec(&spec).digest, first.digest);
    }
}
END_TEST

START_TEST(every_edge_of_a_long_arms_tree_verifies_and_keeps_its_limits)
{
    const rb_problem *arm = reach(60, true);
    const result r = run(spec_of(arm, planners[2 + _i], "goal_bias=0", 30));
    const rb_tree *tree = r.outcome.first_tree;
    rb_error why;
    ck_assert_double_gt(count(&r, "retraction_nodes"), 0);
    for (rb_node node = 1; (size_t)node < rb_tree_size(tree); node++) {
        const double *state = rb_tree_state(tree, node);
        ck_assert_uint_eq(rb_space_first_outside(&arm->space, state), 60);
        ck_assert(
            arm->verifier->edge_clear(arm, rb_tree_state(tree, rb_tree_parent(tree, node)), state, &why));
    }
}
END_TEST

START_TEST(contact_mode_goes_the_whole_way_unless_a_step_is_set)
{
    const rb_problem *empty = point_among(NULL, 0);
    ck_assert_uint_eq(run(spec_of(empty, "rrt", "goal_bias=1", 100)).outcome.iterations, 1);
    ck_assert_uint_eq(run(spec_of(empty, "rrt", "goal_bias=1 step=1", 100)).outcome.iterations, 8);
    /* Against a wall it adds the first contact, once. */
    ck_assert_uint_eq(run(spec_of(blind_passage(), "rrt", "goal_bias=1", 100)).outcome.nodes, 2);
}
END_TEST

START_TEST(retraction_gets_round_what_stops_a_straight_line)
{
    const rb_problem *ball = point_among(&(rb_shape){RB_SHAPE_BALL, NUMBERS(4, 3.3), 1, 1}, 1);
    ck_assert_int_eq(run(spec_of(ball, "rrt", "goal_bias=1", 5)).outcome.status, RB_EXHAUSTED);
    ck_assert_int_eq(run(spec_of(ball, "rrrt", "goal_bias=1", 5)).outcome.status, RB_SOLVED);
}
END_TEST

START_TEST(with_its_own_part_off_each_is_its_baseline)
{
    const rb_problem *problem = blind_passage();
    ck_assert_uint_eq(run(spec_of(problem, "dd-rrt", "radius=100", 300)).outcome.digest,
                      run(spec_of(problem, "rrt", "", 300)).outcome.digest);
    ck_assert_uint_eq(
        run(spec_of(problem, "sr-rrt", "bridge_test=false non_colliding_test=false", 300)).outcome.digest,
        run(spec_of(problem, "rrrt", "", 300)).outcome.digest);
}
END_TEST

START_TEST(a_boundary_node_rejects_samples_beyond_its_radius)
{
    /* The root is shut in a cell too small to move in, and a disc of radius 1 is pi / 48 of the bounds. */
    const rb_shape cell[] = {BOX(0, 0, 0.999, 2), BOX(1.001, 0, 2, 2), BOX(0, 0, 2, 0.999),
                             BOX(0, 1.001, 2, 2)};
    const result r = run(spec_of(point_among(cell, 4), "dd-rrt", "radius=1 goal_bias=0", 3000));
    ck_assert_double_eq(count(&r, "boundary_nodes"), 1);
    ck_assert_double_eq_tol(count(&r, "rejected_samples") / 3000, 48 / M_PI - 1, 1);
    /* With no domain to speak of, the budget still ends it. */
    ck_assert_int_eq(run(spec_of(point_among(cell, 4), "dd-rrt", "radius=1e-9", 50)).outcome.status,
                     RB_EXHAUSTED);
}
END_TEST

START_TEST(each_switch_stops_its_part)
{
    const rb_problem *problem = blind_passage();
    const result all = run(spec_of(problem, "sr-rrt", "", 1000));
    ck_assert_double_gt(count(&all, "pca_directions"), 0);
    ck_assert_double_gt(count(&all, "culled_samples"), 0);
    ck_assert_double_gt(count(&all, "retractions"), count(&all, "bridges"));
    ck_assert_double_eq(count(&all, "culled_retractions"),
                        count(&all, "bridge_tests") - count(&all, "bridges"));

    const result none =
        run(spec_of(problem, "sr-rrt", "pca=false non_colliding_test=false remember_passages=false", 1000));
    ck_assert_double_eq(count(&none, "pca_directions") + count(&none, "non_colliding_tests"), 0);
    ck_assert_double_eq(count(&none, "retractions"), count(&none, "bridges"));

    /* Only the goal is drawn, so one contact is the nearest node ever after. */
    const rb_problem *wall = point_among(&BOX(4, -1, 5, 7), 1);
    const result again = run(spec_of(wall, "sr-rrt", "goal_bias=1 bridge_length=1e-5", 20));
    const result once = run(spec_of(wall, "sr-rrt", "goal_bias=1 bridge_length=1e-5 retest=false", 20));
    ck_assert_double_eq(count(&again, "bridge_tests"), 20);
    ck_assert_double_eq(count(&once, "bridge_tests"), 1);
}
END_TEST

START_TEST(parts_are_timed_only_on_request)
{
    const char *const parts[] = {"retraction_seconds", "bridge_seconds", "pca_seconds",
                                 "non_colliding_seconds"};
    rb_trial_spec spec = spec_of(blind_passage(), "sr-rrt", "", 300);
    const result untimed = run(spec), idle = run(spec_of(point_among(NULL, 0), "sr-rrt", "goal_bias=1", 5));
    spec.time_parts = true;
    const result timed = run(spec);
    ck_assert_uint_eq(timed.outcome.digest, untimed.outcome.digest);
    for (size_t i = 0; i < 4; i++)
        ck_assert(isnan(count(&untimed, parts[i])) && isnan(count(&idle, parts[i])) &&
                  isfinite(count(&timed, parts[i])));
}
END_TEST

typedef struct notes {
    rb_canvas canvas;
    size_t bridges, bridges_at_passage, steps, culled;
} notes;

static void take_note(rb_canvas *canvas, const rb_mark *mark)
{
    notes *n = (notes *)canvas;
    const bool bridge = strcmp(mark->title, "bridge") == 0;
    n->bridges += bridge;
    n->bridges_at_passage += bridge && fabs(mark->points[0].y - 2) < 0.11;
    n->steps += strcmp(mark->title, "retraction") == 0;
    n->culled += strcmp(mark->title, "culled sample") == 0;
}

START_TEST(the_drawing_shows_what_was_counted_and_changes_nothing)
{
    notes n = {.canvas.add = take_note};
    rb_trial_spec spec = spec_of(blind_passage(), "sr-rrt", "", 1000);
    const uint64_t undrawn = run_spec(&spec).digest;
    spec.canvas = &n.canvas;
    const result r = run(spec);
    ck_assert_uint_eq(r.outcome.digest, undrawn);
    ck_assert_double_eq(n.bridges, count(&r, "bridges"));
    ck_assert_double_eq(n.steps, count(&r, "retraction_nodes"));
    ck_assert_double_eq(n.culled, count(&r, "culled_samples"));
    ck_assert_uint_gt(n.bridges_at_passage, 0);
}
END_TEST

/* Stands for a problem that certifies late, and refuses whatever ends low beyond the wall. */
static bool refuse_low_edges(rb_checker *checker, const double *from, const double *to)
{
    (void)checker;
    (void)from;
    return to[0] < 5.5 || to[1] > 3;
}

START_TEST(the_search_goes_on_after_a_cut)
{
    rb_problem *problem = (rb_problem *)point_at_a_slit(0.3);
    rb_checker_ops planning = *problem->checker_ops;
    planning.certify_edge = refuse_low_edges;
    problem->checker_ops = &planning;
    size_t cut = 0;
    for (uint64_t seed = 0; seed < 10; seed++) {
        rb_trial_spec spec = spec_of(problem, planners[_i], "", 20000);
        spec.seed = seed;
        const rb_outcome outcome = run_spec(&spec);
        const rb_tree *tree = outcome.first_tree;
        ck_assert_int_eq(outcome.status, RB_SOLVED);
        for (rb_node node = 1; (size_t)node < rb_tree_size(tree); node++) {
            cut += rb_tree_is_cut(tree, node);
            ck_assert(rb_tree_is_cut(tree, node) || !rb_tree_link_of(tree, rb_tree_parent(tree, node))->cut);
        }
    }
    ck_assert_uint_gt(cut, 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("retraction planners");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, each_solves_with_the_same_digest_at_every_vector_level, 0, 4);
    tcase_add_loop_test(all, every_edge_of_a_long_arms_tree_verifies_and_keeps_its_limits, 0, 2);
    tcase_add_test(all, contact_mode_goes_the_whole_way_unless_a_step_is_set);
    tcase_add_test(all, retraction_gets_round_what_stops_a_straight_line);
    tcase_add_test(all, with_its_own_part_off_each_is_its_baseline);
    tcase_add_test(all, a_boundary_node_rejects_samples_beyond_its_radius);
    tcase_add_test(all, each_switch_stops_its_part);
    tcase_add_test(all, parts_are_timed_only_on_request);
    tcase_add_test(all, the_drawing_shows_what_was_counted_and_changes_nothing);
    tcase_add_loop_test(all, the_search_goes_on_after_a_cut, 0, 4);
    suite_add_tcase(suite, all);
    return suite;
}
