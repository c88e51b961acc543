#include "planners/continuum/model/hill_climb.h"
#include "support/planning.h"
#include "support/suite.h"

static rb_trial *trial;
static rb_backbone arm;

static void begin(void)
{
    static const rb_problem problem;
    trial = open_trial(&problem, RB_SIMD_BASELINE);
}

static rb_climb_query query_for(rb_point goal, double tolerance, double max_curvature)
{
    return (rb_climb_query){.length = 1,
                            .goal = goal,
                            .tolerance = tolerance,
                            .max_curvature = max_curvature,
                            .max_heading = INFINITY};
}

static void assert_reaches(const rb_climb_query *query)
{
    ck_assert(rb_hill_climb(trial, query, &arm));
    ck_assert_double_le(rb_vec_distance(rb_backbone_tip(&arm), query->goal), query->tolerance);
    const rb_quartic curvature = rb_profile_quartic(&arm.curvature);
    for (int i = 0; i <= 200; i++)
        ck_assert_double_le(fabs(rb_quartic_at(&curvature, i / 200.0)), query->max_curvature + 1e-9);
    ck_assert_double_le(fabs(arm.heading), query->max_heading);
    ck_assert_double_eq(arm.length, 1);
}

START_TEST(points_all_round_the_base_are_reached_within_its_limit)
{
    for (int i = 0; i < 40; i++) {
        const double reach = 0.98 * rb_random(trial), bearing = 5 * rb_random(trial) - 2.5;
        rb_climb_query query =
            query_for((rb_point){reach * cos(bearing), reach * sin(bearing), 0}, 0.001, 12);
        query.max_heading = 2.5;
        assert_reaches(&query);
    }
}
END_TEST

START_TEST(a_goal_that_needs_more_curvature_is_not_reached)
{
    rb_climb_query query = query_for((rb_point){0.3, 0.3, 0}, 0.01, 1);
    ck_assert(!rb_hill_climb(trial, &query, &arm));
    query.max_curvature = 10;
    assert_reaches(&query);
}
END_TEST

START_TEST(only_torsion_leaves_the_plane)
{
    rb_climb_query query = query_for((rb_point){0.6, 0.4, 0.3}, 0.005, 10);
    ck_assert(!rb_hill_climb(trial, &query, &arm));
    query.max_torsion = 10;
    assert_reaches(&query);
}
END_TEST

START_TEST(the_budget_stops_a_climb)
{
    const rb_climb_query query = query_for((rb_point){2, 0, 0}, 0.01, 10);
    trial->spec.budget.iterations = 3;
    ck_assert(!rb_hill_climb(trial, &query, &arm));
    ck_assert_int_eq(rb_trial_stop_reason(trial), RB_EXHAUSTED);
    ck_assert_uint_eq(trial->iterations, 3);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("hill-climb");
    TCase *tests = tcase_create("hill-climb");
    tcase_add_checked_fixture(tests, begin, NULL);
    tcase_add_test(tests, points_all_round_the_base_are_reached_within_its_limit);
    tcase_add_test(tests, a_goal_that_needs_more_curvature_is_not_reached);
    tcase_add_test(tests, only_torsion_leaves_the_plane);
    tcase_add_test(tests, the_budget_stops_a_climb);
    suite_add_tcase(suite, tests);
    return suite;
}
