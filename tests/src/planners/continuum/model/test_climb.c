#include <check.h>

#include "planners/continuum/model/climb.h"
#include "planners/continuum/model/frenet.h"
#include "support/planning.h"
#include "trial/trial.h"

static const rb_climb_limits FIXED_BASE = {.max_curvature = 10};

static rb_trial *trial;
static rb_backbone arm;

static void begin(void)
{
    const rb_planar_arm_settings settings = reach_settings(4);
    trial = open_trial(rb_planar_arm_create(planning_store(), &settings), 0);
    arm = rb_backbone_straight(trial, 2, (rb_point){0}, 0, 1);
}

static rb_climb_goal pose_goal(double x, double y, double heading)
{
    return (rb_climb_goal){.position = {x, y, 0},
                           .tolerance = 0.005,
                           .tangent = {cos(heading), sin(heading), 0},
                           .tangent_tolerance = 0.02};
}

static void assert_reached(const rb_climb_goal *goal, const rb_climb_limits *limits)
{
    const rb_pose tip = rb_backbone_pose_after(&arm, arm.count);
    ck_assert_double_le(rb_vec_distance(tip.position, goal->position), goal->tolerance);
    if (goal->tangent_tolerance > 0)
        ck_assert_double_le(rb_vec_distance(rb_quat_rotate(tip.rotation, (rb_point){.x = 1}), goal->tangent),
                            goal->tangent_tolerance);
    const rb_quartic curvature = rb_profile_quartic(&arm.segments[arm.count - 1].curvature);
    for (int i = 0; i <= 200; i++)
        ck_assert_double_le(fabs(rb_quartic_at(&curvature, i / 200.0)), limits->max_curvature + 1e-9);
    ck_assert_double_eq_tol(rb_backbone_length(&arm), 1, 1e-12);
}

START_TEST(a_near_pose_is_reached)
{
    const rb_climb_goal goal = pose_goal(0.7, 0.5, 1.5);
    ck_assert_int_eq(rb_climb(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_REACHED);
    assert_reached(&goal, &FIXED_BASE);
    ck_assert_double_eq(arm.heading, 0);
}
END_TEST

/* The arm is curled to the left, and the goal is the tip of an arm curled to the right. */
START_TEST(the_segment_types_escape_a_local_minimum)
{
    arm.segments[0] = rb_backbone_arc(1, -4);
    const rb_point tip = rb_backbone_pose_after(&arm, 1).position;
    const rb_climb_goal goal = pose_goal(tip.x, tip.y, -4);
    arm.segments[0] = rb_backbone_arc(1, 6);
    ck_assert_int_eq(rb_climb(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_STUCK);
    ck_assert_double_gt(rb_vec_distance(rb_backbone_pose_after(&arm, 1).position, tip), 0.05);
    ck_assert_int_eq(rb_climb(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_STUCK);
    ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_REACHED);
    assert_reached(&goal, &FIXED_BASE);
}
END_TEST

START_TEST(points_all_round_the_base_are_reached_within_its_limit)
{
    const rb_climb_limits limits = {.max_curvature = 12, .base_turn = 2.5};
    for (int i = 0; i < 40; i++) {
        const double reach = 0.98 * rb_random(trial), bearing = 5 * rb_random(trial) - 2.5;
        const rb_climb_goal goal = {.position = {reach * cos(bearing), reach * sin(bearing), 0},
                                    .tolerance = 0.001};
        ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &limits), RB_CLIMB_REACHED);
        assert_reached(&goal, &limits);
        ck_assert_double_le(fabs(arm.heading), 2.5);
    }
}
END_TEST

START_TEST(a_goal_that_needs_more_curvature_is_not_reached)
{
    const rb_climb_goal goal = {.position = {0.3, 0.3, 0}, .tolerance = 0.01};
    const rb_climb_limits stiff = {.max_curvature = 1, .base_turn = INFINITY};
    ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &stiff), RB_CLIMB_STUCK);
    ck_assert_double_le(rb_profile_peak(&arm.segments[0].curvature), 1);
}
END_TEST

START_TEST(only_torsion_leaves_the_plane)
{
    const rb_climb_goal goal = {.position = {0.6, 0.4, 0.3}, .tolerance = 0.005};
    const rb_climb_limits spatial = {.max_curvature = 10, .max_torsion = 10};
    ck_assert_int_eq(rb_climb(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_STUCK);
    ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &spatial), RB_CLIMB_REACHED);
    assert_reached(&goal, &spatial);
}
END_TEST

START_TEST(a_tip_segment_reaches_an_end_curvature_and_stays_joined)
{
    const rb_climb_goal goal = {
        .position = {0.6, 0.5, 0}, .tolerance = 0.005, .curvature = -2, .bend_tolerance = 0.05};
    arm.segments[0] = rb_backbone_arc(1, 1);
    ck_assert(rb_backbone_decompose(&arm, 0.3));
    ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_REACHED);
    assert_reached(&goal, &FIXED_BASE);
    ck_assert_double_eq(arm.segments[1].curvature.value[0], arm.segments[0].curvature.value[4]);
    ck_assert_double_eq_tol(arm.segments[1].curvature.value[4], -2, 0.05);
}
END_TEST

START_TEST(the_budget_stops_a_climb)
{
    const rb_climb_goal goal = {.position = {2, 0, 0}, .tolerance = 0.01};
    trial->spec.budget.iterations = 3;
    ck_assert_int_eq(rb_climb_from_best_type(trial, &arm, &goal, &FIXED_BASE), RB_CLIMB_STOPPED);
    ck_assert_uint_eq(trial->iterations, 3);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("climb");
    TCase *tests = tcase_create("climb");
    tcase_add_checked_fixture(tests, begin, NULL);
    tcase_add_test(tests, a_near_pose_is_reached);
    tcase_add_test(tests, the_segment_types_escape_a_local_minimum);
    tcase_add_test(tests, points_all_round_the_base_are_reached_within_its_limit);
    tcase_add_test(tests, a_goal_that_needs_more_curvature_is_not_reached);
    tcase_add_test(tests, only_torsion_leaves_the_plane);
    tcase_add_test(tests, a_tip_segment_reaches_an_end_curvature_and_stays_joined);
    tcase_add_test(tests, the_budget_stops_a_climb);
    suite_add_tcase(suite, tests);
    return suite;
}
