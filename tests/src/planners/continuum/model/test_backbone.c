#include <check.h>

#include "planners/continuum/model/frenet.h"
#include "planners/continuum/spiral.h"
#include "support/planning.h"

enum { ROOM = 8 };

#define assert_near(a, b, tolerance) ck_assert_double_le(rb_vec_distance(a, b), tolerance)

static rb_trial *trial;

static void begin(void)
{
    const rb_planar_arm_settings arm = reach_settings(4);
    trial = open_trial(rb_planar_arm_create(planning_store(), &arm), 0);
}

static rb_backbone straight(double length)
{
    return rb_backbone_straight(trial, ROOM, (rb_point){0}, 0, length);
}

static rb_trace traced(const rb_backbone *backbone)
{
    rb_trace trace = rb_trace_new(trial, ROOM);
    rb_trace_backbone(&trace, backbone);
    return trace;
}

static rb_backbone twisted(void)
{
    rb_backbone backbone = straight(2);
    backbone.segments[0].curvature = (rb_profile){{0, 0.2, 0.45, 0.8, 1}, {0.5, 2, -1, 1.5, 0}};
    backbone.segments[0].torsion = (rb_profile){{0, 0.3, 0.5, 0.7, 1}, {1, -0.5, 0, 2, 1}};
    return backbone;
}

static void assert_same_shape(const rb_backbone *a, const rb_backbone *b)
{
    const rb_trace first = traced(a), second = traced(b);
    ck_assert_double_eq_tol(first.length, second.length, 1e-12);
    for (int i = 0; i <= 50; i++) {
        const rb_pose p = rb_trace_pose(&first, first.length * i / 50),
                      q = rb_trace_pose(&second, first.length * i / 50);
        assert_near(p.position, q.position, 2e-5);
        ck_assert_double_le(rb_vec_length(rb_quat_turn_between(p.rotation, q.rotation)), 2e-5);
    }
}

static void assert_continuous(const rb_backbone *backbone)
{
    for (size_t i = 1; i < backbone->count; i++) {
        const rb_backbone_segment *before = &backbone->segments[i - 1], *after = &backbone->segments[i];
        ck_assert_double_eq_tol(before->curvature.value[4], after->curvature.value[0], 1e-10);
        ck_assert_double_eq_tol(before->torsion.value[4], after->torsion.value[0], 1e-10);
    }
}

START_TEST(a_profile_passes_through_its_points_and_under_its_peak)
{
    for (int round = 0; round < 300; round++) {
        rb_profile profile = rb_profile_constant(0);
        for (int i = 0; i < RB_PROFILE_POINTS; i++) {
            profile.value[i] = 2 * rb_random(trial) - 1;
            rb_profile_slide(&profile, i, 0.4 * rb_random(trial) - 0.2);
        }
        const rb_quartic q = rb_profile_quartic(&profile);
        for (int i = 0; i < RB_PROFILE_POINTS; i++)
            ck_assert_double_eq_tol(rb_quartic_at(&q, profile.at[i]), profile.value[i], 1e-11);
        double largest = 0;
        for (int i = 0; i <= 1000; i++)
            largest = fmax(largest, fabs(rb_quartic_at(&q, i / 1000.0)));
        ck_assert_double_ge(rb_profile_peak(&profile), largest - 1e-11);
        ck_assert_double_le(rb_profile_peak(&profile), largest * 1.05);
    }
}
END_TEST

START_TEST(only_inner_points_slide_and_never_past_another)
{
    rb_profile profile = rb_profile_constant(1);
    ck_assert(!rb_profile_slide(&profile, 0, 0.01) && !rb_profile_slide(&profile, 4, -0.01));
    ck_assert(!rb_profile_slide(&profile, 2, 0.3));
    ck_assert(rb_profile_slide(&profile, 2, 0.125));
    ck_assert_double_eq(profile.at[2], 0.625);
}
END_TEST

START_TEST(constant_curvature_is_a_circle)
{
    rb_backbone backbone = straight(1);
    backbone.segments[0] = rb_backbone_arc(40, -2);
    const rb_trace trace = traced(&backbone);
    for (int s = 0; s <= 40; s++)
        assert_near(rb_trace_point(&trace, s), ((rb_point){sin(2 * s) / 2, (cos(2 * s) - 1) / 2, 0}), 1e-12);
    ck_assert_double_eq_tol(rb_vec_distance(rb_trace_point(&trace, 43), rb_trace_point(&trace, 40)), 3,
                            1e-12);
}
END_TEST

START_TEST(constant_curvature_and_torsion_are_a_helix)
{
    const double k = 3, t = 4, w = 5;
    rb_backbone backbone = straight(1);
    backbone.segments[0] = (rb_backbone_segment){6, rb_profile_constant(k), rb_profile_constant(t)};
    const rb_trace trace = traced(&backbone);
    for (int s = 0; s <= 6; s++) {
        const rb_point helix = {(t * t * s + k * k * sin(w * s) / w) / (w * w),
                                k * (1 - cos(w * s)) / (w * w), k * t * (s - sin(w * s) / w) / (w * w)};
        assert_near(rb_trace_point(&trace, s), helix, 1e-12);
    }
}
END_TEST

START_TEST(a_twisted_segment_obeys_the_frenet_equations)
{
    const rb_backbone backbone = twisted();
    const rb_quartic curvature = rb_profile_quartic(&backbone.segments[0].curvature);
    const rb_quartic torsion = rb_profile_quartic(&backbone.segments[0].torsion);
    rb_point p = {0}, t = {1, 0, 0}, n = {0, 1, 0};
    const int steps = 400000;
    for (int i = 0; i < steps; i++) {
        const double h = 2.0 / steps, u = (i + 0.5) / steps, k = rb_quartic_at(&curvature, u);
        const rb_point dn = rb_vec_along(rb_vec_scale(t, -k), rb_vec_cross(t, n), rb_quartic_at(&torsion, u));
        p = rb_vec_along(p, t, h);
        t = rb_vec_along(t, n, k * h);
        n = rb_vec_along(n, dn, h);
    }
    assert_near(rb_backbone_pose_after(&backbone, 1).position, p, 1e-4);
}
END_TEST

START_TEST(a_segment_with_a_spirals_curvature_lies_on_that_spiral)
{
    const rb_piece spiral = {.length = 2, .deflection = _i ? -RB_PI / 4 : RB_PI / 2};
    const rb_backbone backbone = straight(spiral.length);
    rb_profile *curvature = &backbone.segments[0].curvature;
    for (int i = 0; i < RB_PROFILE_POINTS; i++)
        curvature->value[i] = rb_piece_curvature(&spiral, spiral.length * curvature->at[i]);
    const rb_trace trace = traced(&backbone);
    for (int i = 0; i <= 20; i++)
        assert_near(rb_trace_point(&trace, i / 10.0), rb_piece_point(&spiral, i / 10.0), 2e-6);
}
END_TEST

START_TEST(decomposition_keeps_the_shape)
{
    const rb_backbone whole = twisted();
    rb_backbone parts = twisted();
    ck_assert(rb_backbone_decompose(&parts, 1.3) && rb_backbone_decompose(&parts, 0.4));
    ck_assert_uint_eq(parts.count, 3);
    assert_same_shape(&whole, &parts);
    assert_continuous(&parts);

    ck_assert(rb_backbone_move_decomposition(&parts, 1, -0.6));
    ck_assert_double_eq_tol(parts.segments[2].length, 1.3, 1e-12);
    assert_same_shape(&whole, &parts);
    assert_continuous(&parts);
}
END_TEST

START_TEST(a_point_moved_between_unlike_segments_keeps_length_and_continuity)
{
    rb_backbone parts = twisted();
    ck_assert(rb_backbone_decompose(&parts, 1));
    parts.segments[1].curvature.value[2] += 3;
    ck_assert(rb_backbone_move_decomposition(&parts, 0, 0.3));
    ck_assert_double_eq_tol(rb_backbone_length(&parts), 2, 1e-12);
    assert_continuous(&parts);
}
END_TEST

START_TEST(impossible_decompositions_are_refused)
{
    rb_backbone backbone = rb_backbone_straight(trial, 2, (rb_point){0}, 0, 1);
    ck_assert(!rb_backbone_decompose(&backbone, 0) && !rb_backbone_decompose(&backbone, 1));
    ck_assert(!rb_backbone_move_decomposition(&backbone, 0, 0.1));
    ck_assert(rb_backbone_decompose(&backbone, 0.5));
    ck_assert(!rb_backbone_decompose(&backbone, 0.25));
    ck_assert(!rb_backbone_move_decomposition(&backbone, 0, 0.5));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("backbone");
    TCase *tests = tcase_create("backbone");
    tcase_add_checked_fixture(tests, begin, NULL);
    tcase_add_test(tests, a_profile_passes_through_its_points_and_under_its_peak);
    tcase_add_test(tests, only_inner_points_slide_and_never_past_another);
    tcase_add_test(tests, constant_curvature_is_a_circle);
    tcase_add_test(tests, constant_curvature_and_torsion_are_a_helix);
    tcase_add_test(tests, a_twisted_segment_obeys_the_frenet_equations);
    tcase_add_loop_test(tests, a_segment_with_a_spirals_curvature_lies_on_that_spiral, 0, 2);
    tcase_add_test(tests, decomposition_keeps_the_shape);
    tcase_add_test(tests, a_point_moved_between_unlike_segments_keeps_length_and_continuity);
    tcase_add_test(tests, impossible_decompositions_are_refused);
    suite_add_tcase(suite, tests);
    return suite;
}
