/* Kinds of problem that users add, through the public headers. */
#include <math.h>

#include "support/kinds.h"
#include "support/planning.h"
#include "support/suite.h"
#include "trial/verify.h"

/* Two tangents and the arc between them. */
static double shortest_round_disc(void)
{
    const double apart = 0.4 * sqrt(2), radius = 0.25;
    return 2 * sqrt(apart * apart - radius * radius) + 2 * radius * asin(radius / apart);
}

static rb_problem *load(const rb_problem_kind *kind, const char *keys)
{
    rb_error error;
    rb_problem *problem =
        rb_problem_parse(text_of("{type: %s, %s}", kind->name, keys), offer_of(kind), &error);
    ck_assert_msg(problem, "%s", error.message);
    return problem;
}

/* The caller frees it. */
static rb_result *solve(const rb_problem *problem, const char *planner, uint64_t seed, uint64_t iterations)
{
    rb_error error;
    rb_result *result =
        rb_solve(problem, planner, NULL, seed, &(rb_budget){.iterations = iterations}, &error);
    ck_assert_msg(result, "%s", error.message);
    return result;
}

typedef struct tally {
    size_t solved, invalid;
    double least, mean;
} tally;

static tally try_seeds(const rb_problem_kind *kind, const char *keys, const char *planner, size_t seeds,
                       uint64_t iterations)
{
    rb_problem *problem = load(kind, keys);
    tally t = {.least = INFINITY};
    for (size_t seed = 0; seed < seeds; seed++) {
        rb_result *result = solve(problem, planner, seed, iterations);
        t.solved += result->status == RB_SOLVED;
        t.invalid += result->status == RB_INVALID;
        t.least = fmin(t.least, result->path_length);
        t.mean += result->path_length / (double)seeds;
        rb_result_free(result);
    }
    rb_problem_free(problem);
    return t;
}

static const char *const planners[] = {"rrt",
                                       "{type: rrt, extend: contact}",
                                       "rrt-connect",
                                       "dd-rrt",
                                       "mgb-rrt",
                                       "goal-rrt",
                                       "rrt-star",
                                       "bi-rrt-star",
                                       "{type: rrt-connect, shortcut: true, smooth: true}"};

START_TEST(every_planner_with_edges_solves_a_point_and_a_car)
{
    const char *planner = planners[_i / 2];
    const tally t =
        try_seeds(_i % 2 ? &car_kind : &disc_kind, "", planner, 5, strstr(planner, "star") ? 600 : 20000);
    ck_assert_uint_eq(t.solved, 5);
    ck_assert_double_gt(t.least, shortest_round_disc() - 1e-5);
}

START_TEST(rrt_star_converges_on_the_optimum_and_with_a_proof_never_beats_it)
{
    rb_problem_kind kind = disc_kind;
    kind.certify_edge = disc_edge_is_clear;
    kind.edge_free = _i ? disc_edge_is_clear : NULL;
    const tally t = try_seeds(&kind, "resolution: 0.2", "rrt-star", 3, 4000);
    ck_assert(t.solved == 3 && t.least >= shortest_round_disc() && t.mean < 1.01 * shortest_round_disc());
}

/* Driving a goal tree's edges the other way would add loops that were never counted. */
START_TEST(a_goal_tree_of_curves_is_as_cheap_as_a_start_tree)
{
    const tally one = try_seeds(&car_kind, "", "rrt-star", 3, 2000),
                two = try_seeds(&car_kind, "", "bi-rrt-star", 3, 1000);
    ck_assert(one.mean < 1.15 * shortest_round_disc() && two.mean < 1.15 * shortest_round_disc());
}

START_TEST(coarse_samples_spoil_paths_only_if_edges_are_not_certified)
{
    const char *planner = "{type: rrt-connect, step: 2, shortcut: true}";
    ck_assert_uint_gt(try_seeds(&disc_kind, "resolution: 0.4, edges: sampled", planner, 40, 20000).invalid,
                      5);
    ck_assert_uint_eq(try_seeds(&disc_kind, "resolution: 0.4", planner, 40, 20000).solved, 40);
}

static bool anything_goes(const void *data, const double *from, const double *to)
{
    (void)data, (void)from, (void)to;
    return true;
}

START_TEST(the_verifier_finds_a_certification_that_is_wrong)
{
    rb_problem_kind kind = disc_kind;
    kind.edge_free = kind.certify_edge = anything_goes;
    rb_problem *problem = load(&kind, "");
    rb_result *result = solve(problem, "{type: rrt-connect, try_direct: true}", 1, 100);
    ck_assert(result->status == RB_INVALID && result->rows == 0 && isnan(result->path_length));
    assert_contains(result->flaw, "of the way: state_free refuses it");
    rb_result_free(result);
    rb_problem_free(problem);
}

/* The side above the diagonal costs five times as much. */
static double toll(const void *data, const double *from, const double *to)
{
    (void)data;
    const double a = from[1] - from[0], b = to[1] - to[0];
    const double above = a * b >= 0 ? a + b > 0 : fmax(a, b) / fabs(a - b);
    return hypot(to[0] - from[0], to[1] - from[1]) * (1 + 4 * above);
}

START_TEST(optimal_planners_and_path_length_follow_the_problems_cost)
{
    rb_problem_kind kind = disc_kind;
    kind.cost = toll;
    rb_problem *problem = load(&kind, "");
    for (uint64_t seed = 0; seed < 4; seed++) {
        rb_result *result = solve(
            problem, (const char *[]){"rrt-star", "bi-rrt-star", "{type: rrt-star, shortcut: true}"}[_i],
            seed, 1500);
        double cost = 0;
        for (size_t i = 1; i < result->rows; i++)
            cost += toll(NULL, result->path + 2 * (i - 1), result->path + 2 * i);
        ck_assert(result->path_length == cost && cost < 1.06 * shortest_round_disc());
        rb_result_free(result);
    }
    rb_problem_free(problem);
}

START_TEST(post_processing_never_makes_a_path_dearer)
{
    rb_problem_kind kind = _i % 2 ? car_kind : disc_kind;
    kind.cost = _i % 2 ? NULL : toll;
    rb_problem *problem = load(&kind, "");
    const char *planner = _i % 2 ? "rrt-connect" : "rrt-star";
    for (uint64_t seed = 0; seed < 20; seed++) {
        rb_result *raw = solve(problem, planner, seed, 300);
        rb_result *processed = solve(
            problem, text_of("{type: %s, %s: true}", planner, _i / 2 ? "shortcut" : "smooth"), seed, 300);
        ck_assert_double_le(processed->path_length, raw->path_length + 1e-9);
        rb_result_free(raw);
        rb_result_free(processed);
    }
    rb_problem_free(problem);
}

/* Keeps a margin at a third of the way, so it may refuse the reverse of an edge that it allowed. */
static bool looks_at_a_third(const void *data, const double *from, const double *to)
{
    const double x = (2 * from[0] + to[0]) / 3, y = (2 * from[1] + to[1]) / 3;
    return disc_kind.state_free(data, to) && hypot(x - 0.5, y - 0.5) > 0.35;
}

START_TEST(an_inexact_edge_check_costs_search_and_not_the_trial)
{
    rb_problem_kind kind = disc_kind;
    kind.edge_free = looks_at_a_third;
    kind.certify_edge = _i ? disc_edge_is_clear : NULL;
    ck_assert_uint_eq(try_seeds(&kind, "", "rrt-connect", 60, 20000).solved, 60);
}

/* Too thin for any sample of an edge to fall in, but a step from the start may end in it. */
static bool off_thin_ring(const void *data, const double *state)
{
    (void)data;
    return fabs(hypot(state[0] - 0.1, state[1] - 0.1) - 0.3) > 1e-9;
}

START_TEST(a_blocked_state_that_edge_free_overlooks_is_cut_from_the_tree)
{
    rb_problem_kind kind = disc_kind;
    kind.state_free = off_thin_ring;
    kind.edge_free = anything_goes;
    ck_assert_uint_eq(try_seeds(&kind, "", "{type: rrt, step: 0.3}", 20, 20000).solved, 20);
}

static bool in_square(const double *state)
{
    return rb_min(state[0], state[1]) > -1e-6 && rb_max(state[0], state[1]) < 1 + 1e-6;
}

static bool needs_bounds(const void *data, const double *from, const double *to)
{
    (void)data;
    ck_assert(in_square(from) && in_square(to));
    return true;
}

static bool goal_needs_bounds(const void *data, const double *state)
{
    return needs_bounds(data, state, state) && state[0] > 0.8;
}

static bool strays(const void *data, rb_trial *trial, double *state)
{
    (void)data;
    rb_sample(trial, state);
    state[0] *= 2;
    return true;
}

/* A step along a curve may end outside them, and so may a sample of the goal. */
START_TEST(a_kinds_checks_get_only_states_within_bounds)
{
    rb_problem_kind kind = car_kind;
    kind.edge_free = needs_bounds;
    kind.at_goal = goal_needs_bounds;
    kind.sample_goal = _i ? strays : NULL;
    ck_assert_uint_eq(try_seeds(&kind, "", "{type: rrt, step: 0.1}", 10, 20000).solved, 10);
}

/* Each of these goes wrong only on an edge that ends at the goal, which no probe tries. */
static double spoilt_cost;

static double spoilt_at_goal(const void *data, const double *from, const double *to)
{
    return to[0] == 0.9 ? spoilt_cost : toll(data, from, to);
}

static double no_length_to_goal(const void *data, const double *from, const double *to)
{
    return to[0] == 0.9 && from[0] == 0.1 ? NAN : car_kind.curve_length(data, from, to);
}

static void stops_short_of_goal(const void *data, const double *from, const double *to, double t,
                                double *state)
{
    car_kind.curve_interpolate(data, from, to, to[0] == 0.9 ? t / 10 : t, state);
}

START_TEST(a_path_whose_cost_or_curve_is_unsound_is_invalid)
{
    rb_problem_kind kind = _i < 3 ? disc_kind : car_kind;
    spoilt_cost = (const double[]){NAN, INFINITY, -1}[_i % 3];
    if (_i < 3)
        kind.cost = spoilt_at_goal;
    else if (_i == 3)
        kind.curve_length = no_length_to_goal;
    else
        kind.curve_interpolate = stops_short_of_goal;
    rb_problem *problem = load(&kind, "radius: 0");
    rb_result *result = solve(problem, "{type: rrt-connect, try_direct: true}", 1, 100);
    ck_assert_int_eq(result->status, RB_INVALID);
    assert_contains(result->flaw, ((const char *[]){"cost gives nan", "cost gives inf", "cost gives -1",
                                                    "curve_length gives nan", "an edge's end"})[_i]);
    rb_result_free(result);
    rb_problem_free(problem);
}

/* A row of trials.csv with such a length could not be read again. */
START_TEST(a_cost_that_is_negative_or_infinite_is_no_length)
{
    rb_problem_kind kind = disc_kind;
    kind.cost = spoilt_at_goal;
    spoilt_cost = _i ? -1 : INFINITY;
    rb_problem *problem = load(&kind, "");
    ck_assert_double_nan(rb_path_length(problem, &(rb_path){NUMBERS(0.1, 0.1, 0.9, 0.1), 2, 2}));
    ck_assert_double_eq(rb_path_length(problem, &(rb_path){NUMBERS(0.25, 0.1, 0.75, 0.1), 2, 2}), 0.5);
    rb_problem_free(problem);
}

static double mean_toll_by_length(const void *data, const double *from, const double *to)
{
    return toll(data, from, to) / hypot(to[0] - from[0], to[1] - from[1]);
}

static rb_status waits_at_start(rb_trial *trial, const void *settings)
{
    (void)settings;
    return rb_path_solves(trial, NUMBERS(0.1, 0.1, 0.1, 0.1, 0.9, 0.1, 0.9, 0.9), 4) ? RB_SOLVED : RB_NO_PATH;
}

START_TEST(staying_put_costs_nothing)
{
    static const rb_planner waiter = {.name = "waiter", .summary = "", .solve = waits_at_start};
    const rb_plugin offer = {RB_ABI_VERSION, sizeof waiter, (const rb_planner *[]){&waiter, NULL}};
    rb_problem_kind kind = disc_kind;
    kind.cost = mean_toll_by_length;
    rb_problem *problem = load(&kind, "");
    rb_result *result = rb_solve(problem, "waiter", &offer, 1, NULL, NULL);
    ck_assert(result->status == RB_SOLVED && result->path_length == 2);
    rb_result_free(result);
    rb_problem_free(problem);
}

static bool in_top_strip(const void *data, const double *state)
{
    (void)data;
    return state[1] > 0.95;
}

static bool in_corner(const void *data, rb_trial *trial, double *state)
{
    (void)data;
    state[0] = 0.02 * rb_random(trial);
    state[1] = 1 - 0.1 * rb_random(trial);
    return true;
}

static bool define_without_goal(void *data, rb_definition *d)
{
    (void)data;
    rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
    rb_define_start(d, NUMBERS(0.1, 0.1), 2);
    return true;
}

START_TEST(a_goal_may_be_any_set)
{
    rb_problem_kind kind = disc_kind;
    kind.define = define_without_goal;
    kind.at_goal = in_top_strip;
    kind.sample_goal = _i ? in_corner : NULL;
    rb_problem *problem = load(&kind, "");
    rb_result *result = solve(problem, "rrt-connect", 1, 1000);
    const double *end = result->path + 2 * (result->rows - 1);
    ck_assert(result->status == RB_SOLVED && end[1] > 0.95 && (!_i || end[0] < 0.02));
    rb_result_free(result);
    rb_problem_free(problem);
}

START_TEST(states_and_controls_may_be_of_any_size)
{
    const size_t controls = _i / 2 ? 9 : 2;
    rb_problem *problem = load(&puck_kind, text_of("controls: %zu", controls));
    rb_result *result = solve(problem, _i % 2 ? "sst" : "kino-rrt", 1, 15000);
    ck_assert_msg(result->status == RB_SOLVED, "%s %s", rb_status_name(result->status), result->flaw);
    ck_assert_uint_eq(result->columns, 2 + 2 * controls + controls + 1);
    double seconds = 0;
    for (size_t i = 0; i < result->rows; i++)
        seconds += result->path[(i + 1) * result->columns - 1];
    ck_assert_double_eq(result->path_length, seconds);
    rb_result_free(result);
    rb_problem_free(problem);
}

/* Refuses all that is below the disc, which no sample of state_free does. */
static bool keeps_above(const void *data, const double *from, const double *control, double seconds)
{
    (void)data, (void)control, (void)seconds;
    return from[0] < 0.5 || from[1] > 0.5;
}

START_TEST(a_motion_that_fails_certification_is_cut_and_the_search_goes_on)
{
    rb_problem_kind kind = puck_kind;
    kind.certify_step = keeps_above;
    ck_assert_uint_eq(try_seeds(&kind, "", _i ? "sst" : "kino-rrt", 4, 20000).solved, 4);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("custom");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, every_planner_with_edges_solves_a_point_and_a_car, 0, 2 * RB_COUNT_OF(planners));
    tcase_add_loop_test(all, rrt_star_converges_on_the_optimum_and_with_a_proof_never_beats_it, 0, 2);
    tcase_add_test(all, a_goal_tree_of_curves_is_as_cheap_as_a_start_tree);
    tcase_add_test(all, coarse_samples_spoil_paths_only_if_edges_are_not_certified);
    tcase_add_test(all, the_verifier_finds_a_certification_that_is_wrong);
    tcase_add_loop_test(all, optimal_planners_and_path_length_follow_the_problems_cost, 0, 3);
    tcase_add_loop_test(all, post_processing_never_makes_a_path_dearer, 0, 4);
    tcase_add_loop_test(all, an_inexact_edge_check_costs_search_and_not_the_trial, 0, 2);
    tcase_add_test(all, a_blocked_state_that_edge_free_overlooks_is_cut_from_the_tree);
    tcase_add_loop_test(all, a_kinds_checks_get_only_states_within_bounds, 0, 2);
    tcase_add_loop_test(all, a_path_whose_cost_or_curve_is_unsound_is_invalid, 0, 5);
    tcase_add_loop_test(all, a_cost_that_is_negative_or_infinite_is_no_length, 0, 2);
    tcase_add_test(all, staying_put_costs_nothing);
    tcase_add_loop_test(all, a_goal_may_be_any_set, 0, 2);
    tcase_add_loop_test(all, states_and_controls_may_be_of_any_size, 0, 4);
    tcase_add_loop_test(all, a_motion_that_fails_certification_is_cut_and_the_search_goes_on, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
