/* What the harness guarantees whatever a planner does. */
#include <math.h>

#include "problems/point/point.h"
#include "search/tree.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"

static const double start[] = {0.1, 0.1}, goal[] = {0.9, 0.1};

/* A wall of no thickness stands between start and goal, open above y = 0.8. */
static const rb_problem *walled(rb_edge_mode mode)
{
    static const double ends[] = {0.5, 0, 0.5, 0.8};
    static const rb_shape wall = {RB_SHAPE_SEGMENT, ends, 2, 0};
    const rb_point_settings settings = {2, repeated(0, 2), repeated(1, 2), start, goal,
                                        0, {&wall, 1, 2},  {mode, RB_AUTO}};
    return rb_point_create(planning_store(), &settings);
}

static rb_outcome run_solver(rb_status (*solve)(rb_trial *, const void *), const void *settings,
                             rb_budget budget)
{
    const rb_planner planner = {.solve = solve};
    return run_spec(&(rb_trial_spec){
        .problem = walled(RB_EDGES_CERTIFIED), .planner = &planner, .settings = settings, .budget = budget});
}

static const struct given_path {
    size_t count;
    rb_status status;
    double states[6];
} given_paths[] = {
    {3, RB_SOLVED, {0.1, 0.1, 0.5, 0.9, 0.9, 0.1}},
    {0, RB_INVALID, {0}},
    {2, RB_INVALID, {0.1, 0.1, 0.9, 0.1}},                 /* through the wall */
    {3, RB_INVALID, {0.1, 0.1, 0.5, 0.8000001, 0.9, 0.1}}, /* grazes it */
    {3, RB_INVALID, {0.1, 0.1, 0.5, 1.1, 0.9, 0.1}},       /* out of bounds */
    {3, RB_INVALID, {0.1, 0.1, 0.5, NAN, 0.9, 0.1}},
    {3, RB_INVALID, {0.1, 0.2, 0.5, 0.9, 0.9, 0.1}}, /* not from the start */
    {3, RB_INVALID, {0.1, 0.1, 0.5, 0.9, 0.9, 0.2}}, /* not to the goal */
};

static rb_status hand_in(rb_trial *trial, const void *settings)
{
    const struct given_path *path = settings;
    rb_path_solves(trial, path->states, path->count);
    return RB_SOLVED;
}

START_TEST(only_a_true_solution_is_solved)
{
    ck_assert_int_eq(run_solver(hand_in, &given_paths[_i], (rb_budget){0}).status, given_paths[_i].status);
}
END_TEST

static rb_status hand_in_late(rb_trial *trial, const void *settings)
{
    while (rb_trial_next_iteration(trial))
        continue;
    return hand_in(trial, settings);
}

START_TEST(a_path_that_comes_after_the_deadline_is_a_timeout)
{
    const rb_outcome outcome = run_solver(hand_in_late, &given_paths[0], (rb_budget){.seconds = 0.001});
    ck_assert_int_eq(outcome.status, RB_TIMEOUT);
    ck_assert(isnan(outcome.path_length));
}
END_TEST

static rb_status give_up_after_an_endless_check(rb_trial *trial, const void *settings)
{
    (void)settings;
    while (!rb_deadline_passed(&trial->checker->deadline, 1))
        continue;
    ck_assert(rb_deadline_passed(&trial->checker->deadline, 0) && !rb_trial_in_budget(trial));
    return RB_NO_PATH;
}

START_TEST(a_check_that_meets_the_deadline_makes_a_timeout)
{
    const rb_outcome outcome =
        run_solver(give_up_after_an_endless_check, NULL, (rb_budget){.seconds = 0.001});
    ck_assert_int_eq(outcome.status, RB_TIMEOUT);
    ck_assert(!rb_deadline_passed(&(rb_deadline){0}, 1000000));
}
END_TEST

static rb_status grow_for_ever(rb_trial *trial, const void *settings)
{
    (void)settings;
    rb_tree *tree = rb_tree_from_start(trial);
    while (rb_trial_next_iteration(trial))
        rb_tree_add(tree, 0, start);
    return rb_trial_stop_reason(trial);
}

START_TEST(each_budget_ends_a_trial)
{
    rb_outcome outcome = run_solver(grow_for_ever, NULL, (rb_budget){.iterations = 70});
    ck_assert(outcome.status == RB_EXHAUSTED && outcome.iterations == 70 && outcome.nodes == 71);
    outcome = run_solver(grow_for_ever, NULL, (rb_budget){.nodes = 50});
    ck_assert(outcome.status == RB_EXHAUSTED && outcome.nodes == 50);
    outcome = run_solver(grow_for_ever, NULL, (rb_budget){.memory_bytes = 100000});
    ck_assert(outcome.status == RB_OUT_OF_MEMORY && outcome.nodes > 1000 && outcome.memory_bytes <= 100000);
    ck_assert_int_eq(run_solver(grow_for_ever, NULL, (rb_budget){.seconds = 0.001}).status, RB_TIMEOUT);
}
END_TEST

/* Hands in the straight way to the goal in every iteration, as a plug-in might. */
static rb_status improve_for_ever(rb_trial *trial, const void *settings)
{
    (void)settings;
    rb_tree *tree = rb_tree_from_start(trial);
    double *state = rb_state_new(trial);
    while (rb_trial_next_iteration(trial))
        ck_assert(rb_goal_sample(trial, state) && rb_tree_solves(tree, rb_tree_add(tree, 0, state)));
    return rb_trial_stop_reason(trial);
}

START_TEST(an_improving_planner_improves_only_on_the_last_goal)
{
    const rb_arm_goal goals[] = {
        {.joints = repeated(0.1, 3)}, {.joints = repeated(-0.1, 3)}, {.joints = repeated(0.05, 3)}};
    rb_planar_arm_settings settings = reach_settings(3);
    settings.goals = goals;
    settings.goal_count = RB_COUNT_OF(goals);
    const rb_planner planner = {.solve = improve_for_ever, .keeps_improving = true};
    rb_trial_spec spec = {.problem = rb_planar_arm_create(planning_store(), &settings),
                          .planner = &planner,
                          .budget = {.iterations = 10}};
    const rb_outcome outcome = run_spec(&spec);
    ck_assert(outcome.status == RB_SOLVED && outcome.iterations == 10 && outcome.path.count == 4);
    ck_assert_uint_eq(outcome.improvements.count, 8);
    spec.budget.iterations = 2;
    ck_assert_int_eq(run_spec(&spec).status, RB_EXHAUSTED);
}
END_TEST

START_TEST(sampled_edges_jump_a_thin_wall_and_certified_ones_do_not)
{
    rb_trial_spec sampled = planner_spec(walled(RB_EDGES_SAMPLED), "rrt-connect", "");
    rb_trial_spec certified = planner_spec(walled(RB_EDGES_CERTIFIED), "rrt-connect", "");
    int jumps = 0;
    for (uint64_t seed = 0; seed < 50; seed++) {
        sampled.seed = certified.seed = seed;
        jumps += run_spec(&sampled).status == RB_INVALID;
        ck_assert_int_eq(run_spec(&certified).status, RB_SOLVED);
    }
    ck_assert_int_gt(jumps, 25);
}
END_TEST

/* The wall's problem, but growing with sampled checks and certifying only a solution's edges. */
static bool certify_by_reference(rb_checker *checker, const double *from, const double *to)
{
    rb_error why;
    return checker->problem->verifier->edge_clear(checker->problem, from, to, &why);
}

static bool far_end_free(rb_checker *checker, const double *from, const double *to)
{
    (void)from;
    return checker->problem->checker_ops->state_free(checker, to);
}

START_TEST(an_edge_that_fails_late_is_cut_and_the_search_goes_on)
{
    rb_problem *problem = (rb_problem *)walled(RB_EDGES_CERTIFIED);
    rb_checker_ops lazy = *problem->checker_ops;
    lazy.edge_free = far_end_free;
    lazy.certify_edge = certify_by_reference;
    problem->checker_ops = &lazy;

    rb_trial *trial = open_trial(problem, RB_SIMD_BASELINE);
    rb_tree *tree = rb_tree_from_start(trial);
    const rb_node before = rb_tree_add(tree, 0, NUMBERS(0.4, 0.1));
    const rb_node last = rb_tree_add(tree, rb_tree_add(tree, before, NUMBERS(0.6, 0.1)), goal);
    ck_assert_int_eq(rb_tree_nearest(tree, goal), last);
    ck_assert(!rb_tree_solves(tree, last));
    ck_assert_int_eq(rb_tree_nearest(tree, goal), before);
    rb_error why;
    ck_assert(rb_refusal_explain(&trial->refusal, &why));
    assert_contains(why.message, "between nodes 1 and 2 is blocked");
    ck_assert(!rb_path_solves(trial, NUMBERS(0.1, 0.1, 0.4, 0.1, 0.9, 0.1), 3));
    ck_assert(rb_refusal_explain(&trial->refusal, &why));
    assert_contains(why.message, "between states 2 and 3 is blocked");

    const rb_trial_spec spec = planner_spec(problem, _i ? "rrt" : "rrt-connect", "");
    ck_assert_int_eq(run_spec(&spec).status, RB_SOLVED);
}
END_TEST

START_TEST(a_seed_follows_its_three_sources)
{
    const uint64_t seed = rb_trial_seed(1, "reach", 0);
    ck_assert(seed != rb_trial_seed(2, "reach", 0));
    ck_assert(seed != rb_trial_seed(1, "reach2", 0));
    ck_assert(seed != rb_trial_seed(1, "reach", 1));
    ck_assert(rb_trial_seed(1, "reach", 2) != rb_trial_seed(2, "reach", 1));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("trial");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, only_a_true_solution_is_solved, 0, RB_COUNT_OF(given_paths));
    tcase_add_test(all, a_path_that_comes_after_the_deadline_is_a_timeout);
    tcase_add_test(all, a_check_that_meets_the_deadline_makes_a_timeout);
    tcase_add_test(all, each_budget_ends_a_trial);
    tcase_add_test(all, an_improving_planner_improves_only_on_the_last_goal);
    tcase_add_test(all, sampled_edges_jump_a_thin_wall_and_certified_ones_do_not);
    tcase_add_loop_test(all, an_edge_that_fails_late_is_cut_and_the_search_goes_on, 0, 2);
    tcase_add_test(all, a_seed_follows_its_three_sources);
    suite_add_tcase(suite, all);
    return suite;
}
