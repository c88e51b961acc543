/* RRT-Connect's dynamic domain. */
#include "support/planning.h"
#include "support/suite.h"

/* One link between two stops, with its goal beyond them. */
static rb_trial_spec walled_off(const char *changes)
{
    static const double ends[] = {0.4, 0.3, 0.8, 0.6, 0.4, -0.3, 0.8, -0.6};
    static const rb_shape stops[] = {{RB_SHAPE_SEGMENT, ends, 2, 0}, {RB_SHAPE_SEGMENT, ends + 4, 2, 0}};
    static const double beyond[] = {2};
    static const rb_arm_goal goal = {.joints = beyond};
    rb_planar_arm_settings settings = reach_settings(1);
    settings.obstacles = (rb_shapes){stops, 2, 2};
    settings.goals = &goal;
    rb_trial_spec spec =
        planner_spec(rb_planar_arm_create(planning_store(), &settings), "rrt-connect", changes);
    spec.budget.iterations = 2000;
    return spec;
}

static double random_extensions(const rb_trial_spec *spec)
{
    const rb_outcome outcome = run_spec(spec);
    ck_assert_int_eq(outcome.status, RB_EXHAUSTED);
    return counter_named(spec, &outcome, "random_extensions");
}

START_TEST(a_domain_that_holds_the_whole_space_changes_nothing)
{
    const rb_trial_spec plain = walled_off(""), wide = walled_off("dynamic_domain=7");
    ck_assert_double_eq(random_extensions(&wide), 2000);
    ck_assert_uint_eq(run_spec(&wide).digest, run_spec(&plain).digest);
}

START_TEST(blocked_nodes_refuse_far_samples_and_still_take_near_ones)
{
    rb_trial_spec spec = walled_off("dynamic_domain=0.05 step=10");
    spec.seed = _i;
    const double early = random_extensions(&spec);
    ck_assert_double_lt(early, 1500);
    spec.budget.iterations *= 2;
    ck_assert_double_gt(random_extensions(&spec), early + 100);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("rrt-connect");
    TCase *all = tcase_create("all");
    tcase_add_test(all, a_domain_that_holds_the_whole_space_changes_nothing);
    tcase_add_loop_test(all, blocked_nodes_refuse_far_samples_and_still_take_near_ones, 0, 10);
    suite_add_tcase(suite, all);
    return suite;
}
