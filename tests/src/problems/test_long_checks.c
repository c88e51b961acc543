/* A long check stops at its trial's deadline, in every kind of problem. Work is counted, and never timed. */
#include "support/suite.h"
#include "support/vehicles.h"
#include "support/yaml_problem.h"
#include "trial/contacts.h"

#define FINE "edges: sampled, resolution: 0.00001, "
/* A fine ball that turns in a cavity that barely holds it. */
#define BEARING \
    "robot: {sphere: {radius: 0.99, sides: 64}}, bounds: {min: -2, max: 2}," \
    "obstacles: [{tube: {path: [[0, 0, -2], [0, 0, 2]], radius: 1.1, inner_radius: 0.992, sides: 256}}], "

static const struct {
    const char *problem;
    double to[7];
} edges[] = {
    {"{type: point, " FINE "bounds: {min: 0, max: 1}, start: [0, 0], goal: [1, 1]}", {1, 1}},
    {"{type: planar-arm, " FINE "links: 7, goal: {joints: 0.1}}", {1}},
    {"{type: planar-arm, " FINE "links: 3, tip_radius: 0.01, goal: {joints: 0.1}}", {1}},
    {"{type: urdf-arm, " FINE "snake: {joints: 2}, goal: {joints: [1, 0]}, obstacles: [{box: {min: [-2, -2, "
     "-1], max: [2, 2, -0.01005]}}]}",
     {1.5, 0}},
    {"{type: rigid-body, " FINE "robot: {box: {size: 0.1}}, obstacles: [{box: {min: 2, max: 3}}],"
     "start: {position: [0, 0, 0]}, goal: {position: [1, 1, 1]}}",
     {1, 1, 1, 0, 0, 0, 1}},
    {"{type: rigid-body, " BEARING "start: {position: [0, 0, 0]}, goal: {position: [0, 0, 1]}}",
     {0, 0, 0, 0.6, 0, 0, 0.8}},
};

/* Its time was up when it began. */
static rb_trial *late_trial(const rb_problem *problem)
{
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    trial->spec.budget.seconds = 1e-12;
    return trial;
}

START_TEST(a_long_edge_is_given_up_at_the_deadline)
{
    const rb_problem *problem = problem_from_yaml(edges[_i].problem);
    rb_trial *unhurried = open_trial(problem, rb_simd_widest()), *late = late_trial(problem);
    ck_assert(rb_edge_free(unhurried, problem->start, edges[_i].to));
    ck_assert(!rb_edge_free(late, problem->start, edges[_i].to));
    ck_assert_uint_lt(late->checker->checks, unhurried->checker->checks * 2 / 3);
    ck_assert(!rb_trial_in_budget(late) && rb_trial_stop_reason(late) == RB_TIMEOUT);
}

START_TEST(a_search_for_first_contact_that_is_given_up_goes_nowhere)
{
    const size_t last = RB_COUNT_OF(edges) - 1;
    const rb_problem *problem = problem_from_yaml(edges[last].problem);
    ck_assert_double_eq(
        problem->contacts->first_contact(late_trial(problem)->checker, problem->start, edges[last].to), 0);
}

START_TEST(a_long_motion_is_given_up_at_the_deadline)
{
    const rb_problem *problem = problem_from_yaml(text_of(
        "{type: vehicle, model: unicycle1, " FINE "step: 1, bounds: {min: 0, max: 1}, start: [0.3, 0.5],"
        "goal: [0.7, 0.5], %s}",
        _i ? "robot: {box: {size: 0.1}}, obstacles: [{box: {min: 2, max: 3}}]" : "footprint: {radius: 0.1}"));
    const double to[] = {0.8, 0.5, 0};
    rb_checker *unhurried = open_trial(problem, 0)->checker, *late = late_trial(problem)->checker;
    ck_assert_uint_eq(problem->dynamics_ops->free_steps(unhurried, problem->start, NULL, to, 1), 1);
    ck_assert_uint_eq(problem->dynamics_ops->free_steps(late, problem->start, NULL, to, 1), 0);
    ck_assert_uint_lt(late->checks, unhurried->checks / 2);
}

/* One iteration would take 1e8 steps of the simulator, and then add a node. */
START_TEST(a_long_choice_of_controls_is_given_up_at_the_deadline)
{
    const rb_problem *problem =
        vehicle_problem(_i ? RB_SHUTTLE : RB_DYNAMIC_CAR, "steps: 10000\nstep: 0.0001");
    rb_trial_spec spec = vehicle_spec(problem, "kino-rrt", "controls=10000");
    spec.budget.seconds = 0.01;
    const rb_outcome outcome = run_spec(&spec);
    ck_assert(outcome.status == RB_TIMEOUT && outcome.nodes == 1);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("long checks");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_long_edge_is_given_up_at_the_deadline, 0, RB_COUNT_OF(edges));
    tcase_add_test(all, a_search_for_first_contact_that_is_given_up_goes_nowhere);
    tcase_add_loop_test(all, a_long_motion_is_given_up_at_the_deadline, 0, 2);
    tcase_add_loop_test(all, a_long_choice_of_controls_is_given_up_at_the_deadline, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
