/* Path quality: the optimal planners, the memory of mgb-rrt, post-processing and Halton samples. */
#include <stdlib.h>

#include "base/maths.h"
#include "planners/geometric/frontier.h"
#include "problems/point/point.h"
#include "search/tree.h"
#include "space/halton.h"
#include "support/planning.h"
#include "support/suite.h"

static const double start[] = {-0.8, 0}, goal[] = {0.8, 0};

static const rb_problem *around(rb_shape shape)
{
    const rb_point_settings settings = {
        .dimensions = 2,
        .lower = repeated(-1, 2),
        .upper = repeated(1, 2),
        .start = start,
        .goal = goal,
        .obstacles = {rb_store_copy(planning_store(), &shape, 1, sizeof shape), 1, 2}};
    return rb_point_create(planning_store(), &settings);
}

static const rb_problem *around_disc(void)
{
    return around((rb_shape){RB_SHAPE_BALL, repeated(0, 2), 1, 0.4});
}

/* Two tangents to the disc, and a sixth of its rim. */
static double shortest_around_disc(void)
{
    return 2 * sqrt(0.8 * 0.8 - 0.4 * 0.4) + 0.4 * RB_PI / 3;
}

START_TEST(optimal_planners_converge)
{
    rb_trial_spec spec = planner_spec(around_disc(), _i ? "rrt-star" : "bi-rrt-star", "");
    double excess = INFINITY;
    for (spec.budget.iterations = 500; spec.budget.iterations <= 8000; spec.budget.iterations *= 4) {
        const rb_outcome outcome = run_spec(&spec);
        const rb_improvements *record = &outcome.improvements;
        ck_assert(outcome.status == RB_SOLVED && outcome.iterations == spec.budget.iterations);
        ck_assert_double_lt(outcome.path_length - shortest_around_disc(), excess);
        excess = outcome.path_length - shortest_around_disc();
        ck_assert_double_eq(record->lengths[record->count - 1], outcome.path_length);
        for (size_t i = 1; i < record->count; i++)
            ck_assert(record->lengths[i] <= record->lengths[i - 1] + 1e-12 &&
                      record->seconds[i] >= record->seconds[i - 1]);
    }
    ck_assert(excess > 0 && excess < 0.01 * shortest_around_disc());
}
END_TEST

START_TEST(optimal_planners_leave_budget_for_a_later_goal)
{
    const rb_arm_goal goals[] = {{.joints = repeated(0.1, 3)}, {.joints = repeated(-0.1, 3)}};
    rb_planar_arm_settings settings = reach_settings(3);
    settings.goals = goals;
    settings.goal_count = 2;
    rb_trial_spec spec =
        planner_spec(rb_planar_arm_create(planning_store(), &settings), _i ? "rrt-star" : "bi-rrt-star", "");
    spec.budget.iterations = 1000;
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_uint_eq(outcome.iterations, spec.budget.iterations);
}
END_TEST

START_TEST(only_the_memory_lets_go_of_a_blocked_node)
{
    rb_trial *trial = open_trial(around_disc(), RB_SIMD_BASELINE);
    rb_tree *tree = rb_tree_from_start(trial);
    const rb_node blocked = rb_tree_add(tree, 0, NUMBERS(-0.41, 0));
    const rb_node aside = rb_tree_add(tree, 0, NUMBERS(-0.5, 0.7));
    const bool memory = _i;
    rb_frontier frontier = rb_frontier_start(trial, tree, (rb_goal_states){goal, 1}, memory);
    for (rb_node node = 0; node < 3; node++)
        rb_frontier_add(&frontier, node);

    ck_assert_int_eq(rb_frontier_pick(&frontier), blocked);
    ck_assert_int_eq(rb_tree_extend(tree, blocked, goal, RB_AUTO), RB_NO_NODE);
    ck_assert_int_eq(rb_frontier_pick(&frontier), memory ? aside : blocked);
    ck_assert_int_eq(rb_frontier_pick(&frontier), memory ? 0 : blocked);
    ck_assert_int_eq(rb_frontier_pick(&frontier), memory ? RB_NO_NODE : blocked);
}
END_TEST

START_TEST(the_frontier_yields_nodes_in_order)
{
    rb_trial *trial = open_trial(around_disc(), RB_SIMD_BASELINE);
    rb_frontier frontier =
        rb_frontier_start(trial, rb_tree_new(trial), (rb_goal_states){NUMBERS(0.8, 0, -1, 1), 2}, true);
    double state[2], last = 0;
    for (int i = 0; i < 500; i++) {
        rb_sample(trial, state);
        rb_frontier_add(&frontier, rb_tree_add(frontier.tree, RB_NO_NODE, state));
    }
    for (int i = 0; i < 500; i++) {
        const double *picked = rb_tree_state(frontier.tree, rb_frontier_pick(&frontier));
        const double distance =
            fmin(rb_distance(trial, picked, goal), rb_distance(trial, picked, NUMBERS(-1, 1)));
        ck_assert(distance >= last);
        last = distance;
    }
}
END_TEST

static double sharpest_turn(const rb_path *path)
{
    double sharpest = 0;
    for (size_t i = 2; i < path->count; i++) {
        const double *a = rb_path_row(path, i - 2), *b = rb_path_row(path, i - 1), *c = rb_path_row(path, i);
        sharpest = fmax(
            sharpest, fabs(rb_wrap_angle(atan2(c[1] - b[1], c[0] - b[0]) - atan2(b[1] - a[1], b[0] - a[0]))));
    }
    return sharpest;
}

START_TEST(post_processing_shortens_and_smooths)
{
    rb_trial_spec spec = planner_spec(around_disc(), "rrt-connect", "step=0.14");
    double excess = 0, turn_before = 0, turn_after = 0;
    for (spec.seed = 0; spec.seed < 20; spec.seed++) {
        spec.post = (rb_post_settings){0};
        const double raw = run_spec(&spec).path_length;
        spec.post = (rb_post_settings){.shortcut = true, .shortcut_attempts = 200};
        const rb_outcome cut = run_spec(&spec);
        ck_assert(cut.status == RB_SOLVED && cut.post.raw_length == raw && cut.path_length < raw);
        turn_before += sharpest_turn(&cut.path);
        spec.post.smooth = true;
        const rb_outcome smoothed = run_spec(&spec);
        ck_assert(smoothed.status == RB_SOLVED && smoothed.path_length <= cut.path_length);
        ck_assert(smoothed.post.seconds > 0 && smoothed.post.seconds < smoothed.seconds);
        turn_after += sharpest_turn(&smoothed.path);
        excess += smoothed.path_length / shortest_around_disc() - 1;
    }
    ck_assert_double_lt(excess / 20, 0.1);
    ck_assert_double_lt(turn_after, turn_before / 3);
}
END_TEST

static rb_status turn_close_to_the_tip(rb_trial *trial, const void *settings)
{
    (void)settings;
    return rb_path_solves(trial, NUMBERS(-0.8, 0, 0, 0.5001, 0.8, 0), 3) ? RB_SOLVED : RB_NO_PATH;
}

START_TEST(a_corner_is_kept_where_a_curve_would_collide)
{
    const rb_planner planner = {.solve = turn_close_to_the_tip};
    const rb_problem *problem = around((rb_shape){RB_SHAPE_SEGMENT, NUMBERS(0, -1, 0, 0.5), 2, 0});
    const rb_outcome outcome =
        run_spec(&(rb_trial_spec){.problem = problem, .planner = &planner, .post = {true, true, 50}});
    ck_assert(outcome.status == RB_SOLVED && outcome.path.count == 3);
}
END_TEST

START_TEST(post_processing_keeps_every_goal_of_a_sequence)
{
    const rb_arm_goal goals[] = {{.tip = {0.3, 0.3}, .tolerance = 0.02},
                                 {.tip = {0.8, 0}, .tolerance = 0.02}};
    rb_planar_arm_settings settings = reach_settings(12);
    settings.goals = goals;
    settings.goal_count = 2;
    rb_trial_spec spec = planner_spec(rb_planar_arm_create(planning_store(), &settings), "ts-rrt", "");
    spec.post = (rb_post_settings){true, true, 100};
    const rb_outcome outcome = run_spec(&spec);
    ck_assert(outcome.status == RB_SOLVED && outcome.path_length < outcome.post.raw_length);
    rb_error why;
    ck_assert_msg(rb_verify_path(spec.problem, &outcome.post.raw_path, &why), "%s", why.message);
    ck_assert_double_eq_tol(rb_path_length(spec.problem, &outcome.post.raw_path), outcome.post.raw_length,
                            1e-9);
}
END_TEST

/* Any 2^a 3^b consecutive points fill a grid of that shape evenly, so each strip of it gets its share. */
START_TEST(halton_samples_are_even)
{
    rb_halton *halton = rb_halton_new(open_trial(around_disc(), RB_SIMD_BASELINE));
    int columns[8] = {0}, rows[9] = {0};
    for (int i = 0; i < 72; i++) {
        double state[2];
        rb_halton_sample(halton, state);
        columns[(int)((state[0] + 1) * 4)]++;
        rows[(int)((state[1] + 1) * 4.5)]++;
    }
    for (int i = 0; i < 8; i++)
        ck_assert(abs(columns[i] - 9) <= 1 && abs(rows[i] - 8) <= 1);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("path quality");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, optimal_planners_converge, 0, 2);
    tcase_add_loop_test(all, optimal_planners_leave_budget_for_a_later_goal, 0, 2);
    tcase_add_loop_test(all, only_the_memory_lets_go_of_a_blocked_node, 0, 2);
    tcase_add_test(all, the_frontier_yields_nodes_in_order);
    tcase_add_test(all, post_processing_shortens_and_smooths);
    tcase_add_test(all, a_corner_is_kept_where_a_curve_would_collide);
    tcase_add_test(all, post_processing_keeps_every_goal_of_a_sequence);
    tcase_add_test(all, halton_samples_are_even);
    suite_add_tcase(suite, all);
    return suite;
}
