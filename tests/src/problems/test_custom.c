/* Kinds of problem that users add, through the public headers. */
#include <math.h>

#include "support/kinds.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"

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

/* ---- Mistakes ---- */

static int mistake;

static bool define_wrongly(void *data, rb_definition *d)
{
    if (mistake == 0)
        return true;
    if (mistake == 1)
        return false;
    if (mistake == 2)
        return rb_define_fail(d, "radius", "%d is too %s", 3, "round");
    if (mistake == 3)
        rb_define_vector(d, 1, NUMBERS(1), NUMBERS(0), 1);
    if (mistake == 4)
        rb_define_angles(d, 1, -1);
    if (mistake == 5)
        rb_define_rotation(d, 1);
    if (mistake == 6)
        rb_define_controls(d, 1, NUMBERS(0), NUMBERS(1), 0.1, 1, 2);
    if (mistake == 7)
        rb_define_controls(d, 1, NUMBERS(0), NUMBERS(1), 0.1, 0, 2);
    if (mistake == 8)
        rb_define_goal(d, NUMBERS(0.5, 0.5), 2, 0);
    if (mistake == 9)
        rb_define_goal(d, NUMBERS(0.9, 0.1), 2, NAN);
    if (mistake == 10)
        rb_define_resolution(d, 1e-9);
    if (mistake == 11)
        rb_define_least_cost_rate(d, 2);
    if (mistake == 12)
        rb_define_workspace(d, (rb_workspace){.dimensions = 4});
    if (mistake == 13)
        return define_without_goal(data, d);
    return disc_kind.define(data, d);
}

static const char *refusal(const rb_problem_kind *kind, const char *keys)
{
    rb_error error;
    const char *file =
        write_file(temp_folder(), "p.yaml", text_of("type: %s\n%s\n", kind->name ? kind->name : "x", keys));
    ck_assert_ptr_null(rb_problem_load(file, offer_of(kind), &error));
    return text_of("%s", error.message);
}

static const char *const definition_errors[] = {
    "p.yaml:1: disc: 'define' gave no space",
    "p.yaml:1: disc: 'define' returned false",
    "p.yaml:2: radius: 3 is too round",
    "number 1 of a vector has bounds of 1 to 0",
    "part 1 has a weight of -1",
    "the start has 2 numbers, but a state has 6",
    "dynamics need both",
    "a control lasts 0 to 2 steps",
    "the goal is in collision",
    "a goal has a tolerance of nan",
    "at least a millionth",
    "needs 'cost'",
    "the workspace has 4 dimensions",
    "there is no goal",
};

START_TEST(a_mistake_in_a_definition_is_named_with_its_place)
{
    rb_problem_kind kind = disc_kind;
    kind.define = define_wrongly;
    mistake = _i;
    const char *message = refusal(&kind, "radius: 0.2");
    assert_contains(message, definition_errors[_i]);
    assert_contains(message, "p.yaml:");
}

static const char *const key_errors[][2] = {
    {"radious: 1", "p.yaml:2: unknown key 'radious'; did you mean 'radius'?"},
    {"radius: 2", "p.yaml:2: radius"},
    {"start: [0.5, 0.5]", "p.yaml:2: the start is in collision"},
    {"start: [2, 0.5]", "p.yaml:2: the start is out of bounds"},
    {"start: [0.1]", "p.yaml:2: the start has 1 numbers, but a state has 2"},
    {"start: [[0.1], [0.1, 0.2]]", "p.yaml:2: start"},
    {"start: [0.1, 9]", "p.yaml:2: start"},
    {"start: here", "p.yaml:2: start"},
    {"notes: absent.txt", "p.yaml:2: cannot open"},
};

START_TEST(a_kinds_keys_are_validated)
{
    assert_contains(refusal(&disc_kind, key_errors[_i][0]), key_errors[_i][1]);
}

static double too_short(const void *data, const double *from, const double *to)
{
    return car_kind.curve_length(data, from, to) / 10;
}

static void stays_put(const void *data, const double *from, const double *to, double t, double *state)
{
    (void)data, (void)to, (void)t;
    memmove(state, from, 3 * sizeof *from);
}

static double rebate(const void *data, const double *from, const double *to)
{
    return -toll(data, from, to);
}

static void drifts(const void *data, const double *from, const double *control, double seconds, double *to)
{
    static double wind;
    puck_kind.propagate(data, from, control, seconds, to);
    to[0] += wind += 1e-9;
}

static const char *break_descriptor(int which, rb_problem_kind *kind)
{
    static const rb_param reserved[] = {{"budget", RB_PARAM_BOOL, 0, "true", 0, 0, "", NULL}, {0}};
    static const rb_param bad_list[] = {{"list", RB_PARAM_NUMBERS, 0, "[1, x]", 0, 1, "", NULL}, {0}};
    static const rb_param required[] = {{"size", RB_PARAM_REAL, 0, NULL, 0, 1, "", NULL}, {0}};
    *kind = which < 8 ? disc_kind : which < 12 ? car_kind : puck_kind;
    switch (which) {
    case 0:
        kind->name = NULL;
        return "needs a 'name'";
    case 1:
        kind->state_free = NULL;
        return "kind of problem 'disc': it needs a 'summary', a 'define' and a 'state_free'";
    case 2:
        kind->data_size = 8;
        return "parameter 'tolerance': its field lies outside the settings; check 'data_size'";
    case 3:
        kind->params = reserved;
        return "parameter 'budget': experiments use that key";
    case 4:
        kind->params = bad_list;
        return "parameter 'list'";
    case 5:
        kind->params = required;
        return "'size'";
    case 6:
        kind->cost = rebate;
        return "cost gives -";
    case 7:
        kind->certify_step = keeps_above;
        return "'certify_step' needs 'propagate'";
    case 8:
        kind->curve_interpolate = NULL;
        return "both 'curve_length' and 'curve_interpolate'";
    case 9:
        kind->asymmetric = false;
        return "back; set 'asymmetric'";
    case 10:
        kind->curve_length = too_short;
        return "nearest neighbours would be wrong";
    case 11:
        kind->curve_interpolate = stays_put;
        return "does not give an edge's end";
    case 12:
        kind->cost = toll;
        return "with 'propagate' it has no edges";
    default:
        kind->propagate = drifts;
        return "propagate gives two answers";
    }
}

START_TEST(a_broken_descriptor_is_refused_with_its_cause)
{
    rb_problem_kind kind;
    const char *cause = break_descriptor(_i, &kind);
    assert_contains(refusal(&kind, ""), cause);
}

START_TEST(an_offer_from_another_header_is_refused)
{
    rb_problem_plugin offer = *offer_of(&disc_kind);
    offer.abi_version += _i == 0;
    offer.kind_size += _i == 1 ? 8 : _i == 2 ? -8 : 0;
    rb_error error;
    ck_assert_ptr_null(rb_problem_parse("{type: disc}", &offer, &error));
    assert_contains(error.message, ((const char *[]){"ABI version 2", "a newer rrtbench",
                                                     "rb_problem_kind is not laid out"})[_i]);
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
    tcase_add_loop_test(all, a_goal_may_be_any_set, 0, 2);
    tcase_add_loop_test(all, states_and_controls_may_be_of_any_size, 0, 4);
    tcase_add_loop_test(all, a_motion_that_fails_certification_is_cut_and_the_search_goes_on, 0, 2);
    tcase_add_loop_test(all, a_mistake_in_a_definition_is_named_with_its_place, 0,
                        RB_COUNT_OF(definition_errors));
    tcase_add_loop_test(all, a_kinds_keys_are_validated, 0, RB_COUNT_OF(key_errors));
    tcase_add_loop_test(all, a_broken_descriptor_is_refused_with_its_cause, 0, 14);
    tcase_add_loop_test(all, an_offer_from_another_header_is_refused, 0, 3);
    suite_add_tcase(suite, all);
    return suite;
}
