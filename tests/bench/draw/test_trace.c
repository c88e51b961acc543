#include <math.h>

#include "draw/motion.h"
#include "draw/trace.h"
#include "problems/planar_arm/planar_arm.h"
#include "replay/joint_space.h"
#include "support/figure_files.h"
#include "support/kinds.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

static void free_store(void)
{
    rb_store_free(&store);
}

/* Its joints wrap. A circle blocks the first link for angles within 30 degrees of straight up. */
static const rb_problem *arm(size_t links)
{
    static const double centre[] = {0, 0.2};
    static const rb_shape circle = {RB_SHAPE_BALL, centre, 1, 0.1};
    static const rb_arm_goal goal = {.tip = {0, -0.7, 0}, .tolerance = 0.05};
    return rb_planar_arm_create(&store, &(rb_planar_arm_settings){.links = links,
                                                                  .length = 1,
                                                                  .start = RB_NEW(&store, double, links),
                                                                  .goals = &goal,
                                                                  .goal_count = 1,
                                                                  .obstacles = {&circle, 1, 2}});
}

static double length_of(strokes list)
{
    double sum = 0;
    for (size_t i = 0; i < list.count; i++) {
        const stroke s = list.items[i];
        sum += hypot(hypot(s.to.x - s.from.x, s.to.y - s.from.y), s.to.z - s.from.z);
    }
    return sum;
}

START_TEST(wrapping_edges_go_the_short_way_and_stay_in_the_box)
{
    const rb_problem *problem = arm(_i);
    rb_rng rng = rb_rng_seeded(3);
    size_t most_pieces = 0;
    for (int i = 0; i < 1000; i++) {
        double rows[6];
        rb_space_sample(&problem->space, &rng, rows);
        rb_space_sample(&problem->space, &rng, rows + _i);
        const strokes line = trace_path(&store, problem, &(rb_path){rows, 2, _i}, TRACE_STATE_SPACE);
        double short_way = 0;
        for (int joint = 0; joint < _i; joint++)
            short_way = hypot(short_way, remainder(rows[_i + joint] - rows[joint], 2 * M_PI));
        ck_assert_double_eq_tol(length_of(line), short_way, 1e-9);
        ck_assert(rb_vec_equal(line.items[line.count - 1].to, state_as_point(&problem->space, rows + _i)));
        for (size_t j = 0; j < line.count; j++)
            ck_assert(fmax(fabs(line.items[j].to.x), fabs(line.items[j].to.y)) < M_PI + 1e-9);
        most_pieces = line.count > most_pieces ? line.count : most_pieces;
    }
    ck_assert_uint_eq(most_pieces, _i + 1);
}
END_TEST

START_TEST(the_tip_is_drawn_along_its_arc)
{
    const strokes line =
        trace_path(&store, arm(2), &(rb_path){(double[]){0, 0, -3, 0}, 2, 2}, TRACE_WORKSPACE);
    ck_assert_double_eq_tol(length_of(line), 3, 0.005);
}
END_TEST

START_TEST(motion_is_even_and_wraps)
{
    const double rows[] = {2.9, 0, 3, 0, 3, 0, 3.9 - 2 * M_PI, 0};
    const rb_path path = {rows, 4, 2};
    const motion m = motion_of(&store, arm(2), &path);
    for (int i = 0; i <= 10; i++) {
        double state[2];
        motion_state(&m, i / 10.0, state);
        ck_assert_double_eq_tol(remainder(state[0] - (2.9 + i / 10.0), 2 * M_PI), 0, 1e-6);
    }
}
END_TEST

START_TEST(joint_space_dots_are_colliding_states_and_goal_states)
{
    figure_set g = temp_figure_set();
    ck_assert_msg(joint_space_draw(&g, (scene_request){"q", "", arm(2)}, NULL, 0, &error), "%s",
                  error.message);
    const char *data = figure_file(&g, "q.dat");
    const strokes colliding = read_layer(&store, data, "colliding dots", 0);
    const strokes goals = read_layer(&store, data, "arrived dots", 0);
    ck_assert(colliding.count > 1000 && goals.count > 100);
    for (size_t i = 0; i < colliding.count; i++) {
        const rb_point q = colliding.items[i].to;
        ck_assert(fabs(q.x - M_PI / 2) < M_PI / 6 + 1e-5 || fabs(q.y) > 2.4); /* or the arm folds back */
    }
    for (size_t i = 0; i < goals.count; i++) {
        const rb_point q = goals.items[i].to;
        ck_assert(hypot((cos(q.x) + cos(q.x + q.y)) / 2, (sin(q.x) + sin(q.x + q.y)) / 2 + 0.7) <
                  0.05 + 1e-5);
    }
}
END_TEST

static rb_status grow_a_million_nodes(rb_trial *trial, const void *settings)
{
    (void)settings;
    rb_tree *tree = rb_tree_new(trial);
    rb_tree_add(tree, RB_NO_NODE, rb_start(trial));
    for (rb_node node = 1; node < 1000000; node++) {
        const double *from = rb_tree_state(tree, node - 1);
        const double state[] = {remainder(from[0] + 0.1 * rb_random(trial) - 0.05, 2 * M_PI),
                                remainder(from[1] + 0.1 * rb_random(trial) - 0.05, 2 * M_PI)};
        rb_tree_add(tree, node - 1, state);
    }
    return RB_NO_PATH;
}

START_TEST(a_huge_tree_is_thinned_and_says_so)
{
    const rb_planner planner = {.name = "walk", .solve = grow_a_million_nodes};
    const rb_trial_spec spec = {.problem = arm(2), .planner = &planner};
    rb_arena arena;
    rb_outcome outcome;
    ck_assert(rb_arena_open(&arena, (size_t)512 << 20, &error));
    rb_run_trial(&spec, &arena, &outcome);
    ck_assert_uint_eq(outcome.nodes, 1000000);
    figure_set g = temp_figure_set();
    ck_assert_msg(scene_draw_trial(&g, (scene_request){"walk", "", spec.problem}, &outcome, &error), "%s",
                  error.message);
    rb_arena_close(&arena);
    const char *svg = figure_file(&g, "walk.svg");
    assert_contains(svg, "thinned: tree");
    ck_assert_uint_lt(strlen(svg), 2000000);
    ck_assert_uint_gt(read_layer(&store, figure_file(&g, "walk.dat"), "tree edges", 0).count, 10000);
}
END_TEST

START_TEST(a_long_arm_is_thinned_and_keeps_its_length)
{
    figure_set g = temp_figure_set();
    ck_assert_msg(scene_draw_bare(&g, (scene_request){"arm", "", arm(10000)}, &error), "%s", error.message);
    assert_contains(figure_file(&g, "arm.svg"), "thinned: ");
    const strokes links = read_layer(&store, figure_file(&g, "arm.dat"), "start lines", 0);
    ck_assert_uint_lt(links.count, 1000);
    ck_assert_double_eq_tol(length_of(links), 1, 1e-6);
}
END_TEST

START_TEST(a_cars_curve_is_drawn_at_nearly_its_whole_length)
{
    rb_problem *problem = rb_problem_parse("{type: dubins}", offer_of(&car_kind), &error);
    rb_rng rng = rb_rng_seeded(3);
    for (int i = 0; i < 200; i++) {
        double rows[6];
        rb_space_sample(&problem->space, &rng, rows);
        rb_space_sample(&problem->space, &rng, rows + 3);
        const rb_path path = {rows, 2, 3};
        ck_assert_double_gt(length_of(trace_path(&store, problem, &path, TRACE_WORKSPACE)),
                            0.995 * rb_path_length(problem, &path));
    }
    rb_problem_free(problem);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("trace");
    TCase *tests = tcase_create("arms");
    tcase_add_checked_fixture(tests, NULL, free_store);
    tcase_add_loop_test(tests, wrapping_edges_go_the_short_way_and_stay_in_the_box, 2, 4);
    tcase_add_test(tests, the_tip_is_drawn_along_its_arc);
    tcase_add_test(tests, a_cars_curve_is_drawn_at_nearly_its_whole_length);
    tcase_add_test(tests, motion_is_even_and_wraps);
    tcase_add_test(tests, joint_space_dots_are_colliding_states_and_goal_states);
    tcase_add_test(tests, a_huge_tree_is_thinned_and_says_so);
    tcase_add_test(tests, a_long_arm_is_thinned_and_keeps_its_length);
    suite_add_tcase(suite, tests);
    return suite;
}
