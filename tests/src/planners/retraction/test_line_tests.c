#include "base/maths.h"
#include "planners/retraction/line_tests.h"
#include "planners/retraction/linear.h"
#include "planners/retraction/node_data.h"
#include "planners/retraction/pca.h"
#include "search/tree.h"
#include "support/contact_scenes.h"
#include "support/suite.h"

enum { DRAWS = 20000 };

static rb_line_tester tester_for(const rb_problem *problem)
{
    return rb_line_tester_start(open_trial(problem, RB_SIMD_BASELINE), RB_BRIDGE_SAMPLED);
}

static void point_along(const rb_line_tester *tester, double angle)
{
    tester->direction[0] = cos(angle);
    tester->direction[1] = sin(angle);
}

static bool bridges(rb_line_tester *tester, const double *contact, double angle, double length)
{
    point_along(tester, angle);
    return rb_line_bridges(tester, contact, (rb_measured){length, RB_MEASURE_DISTANCE});
}

START_TEST(a_bridge_crosses_free_space_and_ends_in_an_obstacle)
{
    rb_line_tester tester = tester_for(point_at_a_slit(0.4));
    tester.check = _i;
    const double floor[] = {4, 1.8005};
    ck_assert(bridges(&tester, floor, RB_PI / 2, 0.5));
    ck_assert(!bridges(&tester, floor, RB_PI / 2, 0.3));
    ck_assert(!bridges(&tester, floor, -RB_PI / 2, 0.5));
    ck_assert(!bridges(&tester, floor, 0.1, 0.5));
    /* The bounds are 3 from the wall's face. */
    ck_assert(!bridges(&tester, NUMBERS(2.9995, 4), RB_PI, 2.9));
    ck_assert(bridges(&tester, NUMBERS(2.9995, 4), RB_PI, 3.1));
}
END_TEST

START_TEST(only_the_continuous_check_sees_a_passage_finer_than_the_resolution)
{
    rb_line_tester tester = tester_for(point_at_a_slit(0.02));
    ck_assert(!bridges(&tester, NUMBERS(4, 1.9905), RB_PI / 2, 0.5));
    tester.check = RB_BRIDGE_CONTINUOUS;
    ck_assert(bridges(&tester, NUMBERS(4, 1.9905), RB_PI / 2, 0.5));
}
END_TEST

START_TEST(directions_gather_at_right_angles_to_the_line_of_travel)
{
    const rb_line_tester tester = tester_for(point_among(NULL, 0));
    rb_bridge_set_axes(&tester, NUMBERS(3, 3), NUMBERS(1, 3), NUMBERS(7, 3));
    for (int sixths = 0; sixths <= 12; sixths++) {
        const int deviations = sixths % 6 - 3;
        point_along(&tester, sixths * RB_PI / 6);
        ck_assert_double_eq_tol(rb_bridge_density(&tester), exp(-deviations * deviations / 2.0), 1e-6);
    }
    double within_a_deviation = 0, upward = 0;
    for (int i = 0; i < DRAWS; i++) {
        rb_bridge_draw_direction(&tester);
        within_a_deviation += fabs(tester.direction[0]) < 0.5;
        upward += tester.direction[1] > 0;
    }
    ck_assert_double_eq_tol(within_a_deviation / DRAWS, 0.6827 / 0.9973, 0.015);
    ck_assert_double_eq_tol(upward / DRAWS, 0.5, 0.015);
}
END_TEST

START_TEST(lengths_are_gaussian_and_positive)
{
    rb_trial *trial = open_trial(point_among(NULL, 0), RB_SIMD_BASELINE);
    double short_ones = 0, long_ones = 0, least = INFINITY;
    for (int i = 0; i < DRAWS; i++) {
        const double length = rb_bridge_draw_length(trial, 2);
        short_ones += length < 1;
        long_ones += length > 3;
        least = fmin(least, length);
    }
    ck_assert_double_eq_tol(short_ones / DRAWS, (0.1587 - 0.0228) / 0.9772, 0.01);
    ck_assert_double_eq_tol(long_ones / DRAWS, 0.1587 / 0.9772, 0.01);
    ck_assert(least >= 0 && least < 0.01);
}
END_TEST

START_TEST(a_sphere_seems_free_as_often_as_its_lines_are_short)
{
    /* In a square room of half-width 0.5, with lines of length N(0.5, 0.5) above zero. */
    const rb_shape walls[] = {BOX(0, 0, 3.5, 6), BOX(4.5, 0, 8, 6), BOX(0, 0, 8, 2.5), BOX(0, 3.5, 8, 6)};
    const rb_line_tester tester = tester_for(point_among(walls, 4));
    double expected = 0, seen = 0;
    for (int i = 0; i < DRAWS; i++) {
        const double to_wall = 0.5 / cos(RB_PI / 4 * (i + 0.5) / DRAWS);
        expected += (erfc((0.5 - to_wall) / 0.5 / sqrt(2)) / 2 - 0.1587) / 0.8413;
        seen += rb_sphere_seems_free(&tester, NUMBERS(4, 3), 1);
    }
    ck_assert_double_eq_tol(seen / DRAWS, expected / DRAWS, 0.015);
}
END_TEST

/* Four points about (7, 7), with variances of 9 and 1 along the two diagonals. Six dimensions take the other
 * way through the algebra. */
START_TEST(pca_divides_each_component_by_its_variance)
{
    const size_t size = _i ? 6 : 2;
    const rb_pca pca = rb_pca_start(open_trial(point_among(NULL, 0), RB_SIMD_BASELINE), size, 4);
    const double cloud[4][6] = {{10, 10}, {4, 4}, {8, 6}, {6, 8}};
    for (size_t k = 0; k < 4; k++)
        rb_scale(cloud[k], 1, size, pca.points + k * size);
    double direction[6] = {1, 0, _i * 0.01};
    rb_pca_turn(&pca, 4, direction);

    const double floor = RB_PCA_FLOOR * 10;
    const double along = 0.5 / (9 + floor), across = 0.5 / (1 + floor);
    double wanted[6] = {along + across, along - across, _i * 0.01 / floor};
    rb_make_unit(wanted, size);
    assert_near(direction, wanted, size, 1e-9);
}
END_TEST

START_TEST(pca_of_one_point_turns_nothing)
{
    const rb_pca pca = rb_pca_start(open_trial(point_among(NULL, 0), RB_SIMD_BASELINE), 2, 4);
    double direction[] = {0.6, 0.8};
    pca.points[0] = pca.points[1] = 3;
    rb_pca_turn(&pca, 1, direction);
    assert_near(direction, NUMBERS(0.6, 0.8), 2, 0);
}
END_TEST

START_TEST(nodes_keep_their_shortest_edges_and_are_searched_breadth_first)
{
    rb_trial *trial = open_trial(point_among(NULL, 0), RB_SIMD_BASELINE);
    rb_tree *tree = rb_tree_from_start(trial);
    rb_array data = rb_node_data_start(trial);
    const rb_node parents[] = {0, 1, 1, 2, 0};
    const double states[][2] = {{4, 1}, {4, 3}, {8, 1}, {4, 3.5}, {1, 5}};
    for (size_t i = 0; i < 5; i++)
        rb_node_data_add(&data, trial, tree, rb_tree_add(tree, parents[i], states[i]), RB_NO_CONTACT);
    const double radii[] = {3, 2, 0.5, 4, 0.5, 4};
    for (rb_node node = 0; node < 6; node++)
        ck_assert_double_eq(rb_node_data_of(&data, node)->radius, radii[node]);

    rb_node found[8];
    ck_assert_uint_eq(rb_nodes_around(tree, 2, 8, found), 6);
    ck_assert_mem_eq(found, ((rb_node[]){2, 1, 4, 0, 3, 5}), 6 * sizeof *found);
    ck_assert_uint_eq(rb_nodes_around(tree, 2, 4, found), 4);
    rb_tree_cut(tree, 3);
    ck_assert_uint_eq(rb_nodes_around(tree, 2, 8, found), 5);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("line tests");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_bridge_crosses_free_space_and_ends_in_an_obstacle, 0, 2);
    tcase_add_test(all, only_the_continuous_check_sees_a_passage_finer_than_the_resolution);
    tcase_add_test(all, directions_gather_at_right_angles_to_the_line_of_travel);
    tcase_add_test(all, lengths_are_gaussian_and_positive);
    tcase_add_test(all, a_sphere_seems_free_as_often_as_its_lines_are_short);
    tcase_add_loop_test(all, pca_divides_each_component_by_its_variance, 0, 2);
    tcase_add_test(all, pca_of_one_point_turns_nothing);
    tcase_add_test(all, nodes_keep_their_shortest_edges_and_are_searched_breadth_first);
    suite_add_tcase(suite, all);
    return suite;
}
