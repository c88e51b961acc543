#include "base/random.h"
#include "planners/continuum/model/backbone.h"
#include "planners/continuum/spiral.h"
#include "support/suite.h"

#define assert_near(a, b, tolerance) ck_assert_double_le(rb_vec_distance(a, b), tolerance)

static rb_frenet_frames frames_of(rb_backbone backbone)
{
    rb_frenet_frames frames;
    rb_backbone_integrate(&backbone, &frames);
    return frames;
}

static rb_frenet_frames helix_frames(double length, double curvature, double torsion)
{
    return frames_of((rb_backbone){.length = length,
                                   .curvature = rb_profile_constant(curvature),
                                   .torsion = rb_profile_constant(torsion)});
}

START_TEST(a_profile_passes_through_its_points_and_under_its_peak)
{
    rb_rng rng = rb_rng_seeded(1);
    for (int round = 0; round < 300; round++) {
        rb_profile profile = rb_profile_constant(0);
        for (int i = 0; i < RB_PROFILE_POINTS; i++) {
            profile.value[i] = 2 * rb_rng_unit(&rng) - 1;
            rb_profile_slide(&profile, i, 0.4 * rb_rng_unit(&rng) - 0.2);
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
    const rb_frenet_frames frames = helix_frames(40, -2, 0);
    for (int s = 0; s <= 40; s++)
        assert_near(rb_frenet_point(&frames, s), ((rb_point){sin(2 * s) / 2, (cos(2 * s) - 1) / 2, 0}),
                    1e-12);
    ck_assert_double_eq_tol(rb_vec_distance(rb_frenet_point(&frames, 43), rb_frenet_point(&frames, 40)), 3,
                            1e-12);
}
END_TEST

START_TEST(constant_curvature_and_torsion_are_a_helix)
{
    const double k = 3, t = 4, w = 5;
    const rb_frenet_frames frames = helix_frames(6, k, t);
    for (int s = 0; s <= 6; s++) {
        const rb_point helix = {(t * t * s + k * k * sin(w * s) / w) / (w * w),
                                k * (1 - cos(w * s)) / (w * w), k * t * (s - sin(w * s) / w) / (w * w)};
        assert_near(rb_frenet_point(&frames, s), helix, 1e-12);
    }
}
END_TEST

START_TEST(a_twisted_segment_obeys_the_frenet_equations)
{
    const rb_backbone backbone = {.length = 2,
                                  .curvature = {{0, 0.2, 0.45, 0.8, 1}, {0.5, 2, -1, 1.5, 0}},
                                  .torsion = {{0, 0.3, 0.5, 0.7, 1}, {1, -0.5, 0, 2, 1}}};
    const rb_quartic curvature = rb_profile_quartic(&backbone.curvature);
    const rb_quartic torsion = rb_profile_quartic(&backbone.torsion);
    rb_point p = {0}, t = {1, 0, 0}, n = {0, 1, 0};
    const int steps = 400000;
    for (int i = 0; i < steps; i++) {
        const double h = 2.0 / steps, u = (i + 0.5) / steps, k = rb_quartic_at(&curvature, u);
        const rb_point dn = rb_vec_along(rb_vec_scale(t, -k), rb_vec_cross(t, n), rb_quartic_at(&torsion, u));
        p = rb_vec_along(p, t, h);
        t = rb_vec_along(t, n, k * h);
        n = rb_vec_along(n, dn, h);
    }
    assert_near(rb_backbone_tip(&backbone), p, 1e-4);
}
END_TEST

START_TEST(a_segment_with_a_spirals_curvature_lies_on_that_spiral)
{
    const rb_piece spiral = {.length = 2, .deflection = _i ? -RB_PI / 4 : RB_PI / 2};
    rb_backbone backbone = rb_backbone_straight(spiral.length);
    for (int i = 0; i < RB_PROFILE_POINTS; i++) {
        const double u = backbone.curvature.at[i];
        backbone.curvature.value[i] = 6 * spiral.deflection * u * (1 - u) / spiral.length;
    }
    const rb_frenet_frames frames = frames_of(backbone);
    for (int i = 0; i <= 20; i++)
        assert_near(rb_frenet_point(&frames, i / 10.0), rb_piece_point(&spiral, i / 10.0), 2e-6);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("backbone");
    TCase *tests = tcase_create("backbone");
    tcase_add_test(tests, a_profile_passes_through_its_points_and_under_its_peak);
    tcase_add_test(tests, only_inner_points_slide_and_never_past_another);
    tcase_add_test(tests, constant_curvature_is_a_circle);
    tcase_add_test(tests, constant_curvature_and_torsion_are_a_helix);
    tcase_add_test(tests, a_twisted_segment_obeys_the_frenet_equations);
    tcase_add_loop_test(tests, a_segment_with_a_spirals_curvature_lies_on_that_spiral, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
