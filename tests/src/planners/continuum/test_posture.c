#include "base/vec3.h"
#include "planners/continuum/posture.h"
#include "support/planning.h"
#include "support/suite.h"

enum { LINKS = 200, STAGES = 8 };

#define assert_near(a, b, tolerance) ck_assert_double_le(rb_vec_distance(a, b), tolerance)

static rb_trial *trial;

static void begin(void)
{
    const rb_planar_arm_settings arm = reach_settings(4);
    trial = open_trial(rb_planar_arm_create(planning_store(), &arm), 0);
}

START_TEST(a_track_goes_on_from_its_end_by_the_published_chord)
{
    rb_track track = rb_track_new(trial, 3);
    rb_track_extend(&track, 2, 0);
    rb_track_extend(&track, 1, RB_PI / 2);
    rb_track_extend(&track, 1, 0);
    const double side = 0.855802 / sqrt(2);
    assert_near(rb_track_point(&track, 3), ((rb_point){2 + side, side, 0}), 1e-6);
    assert_near(rb_track_point(&track, 6), ((rb_point){2 + side, side + 3, 0}), 1e-6);
}
END_TEST

/* The four runs fold the arm as a circle, a spiral, figures of eight and a meander. */
START_TEST(folding_keeps_the_base_and_the_length_and_draws_the_tip_back_along_the_track)
{
    const rb_scene scene = {.links = LINKS,
                            .link_length = 1.0 / LINKS,
                            .self_collision = _i % 2,
                            .joint_limit = _i < 2 ? 0 : 2.5};
    const rb_chain chain = rb_chain_of(trial, &scene);
    rb_fold fold;
    ck_assert(rb_fold_at_level(&chain, 3, &fold));
    rb_track track = rb_track_new(trial, 3);
    track.pieces[0].from.x = 0.3;
    rb_track_extend(&track, 0.1, 0);
    rb_track_extend(&track, 0.3, 2);
    rb_track_extend(&track, 0.5, 0);
    rb_posture posture = rb_posture_new(trial, &chain);
    posture.fold = fold;
    posture.track = track;
    const rb_curve *curve = &posture.curve;

    double fed_before = INFINITY;
    for (int stage = 0; stage < STAGES; stage++) {
        ck_assert(rb_posture_store(&posture, 0.5 * stage / STAGES));
        assert_near(curve->at(curve, 0), (rb_point){0}, 1e-12);
        double length = 0;
        for (int i = 0; i < 10 * LINKS; i++)
            length +=
                rb_vec_distance(curve->at(curve, 0.1 * i / LINKS), curve->at(curve, 0.1 * (i + 1) / LINKS));
        ck_assert_double_eq_tol(length, 1, 1e-3);
        const double fed = 1 - (rb_posture_length(&posture) - rb_track_length(&track));
        ck_assert(fed > 0 && fed < fed_before);
        assert_near(curve->at(curve, 1), rb_track_point(&track, fed), 1e-9);
        fed_before = fed;
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("posture");
    TCase *tests = tcase_create("posture");
    tcase_add_checked_fixture(tests, begin, NULL);
    tcase_add_test(tests, a_track_goes_on_from_its_end_by_the_published_chord);
    tcase_add_loop_test(tests, folding_keeps_the_base_and_the_length_and_draws_the_tip_back_along_the_track,
                        0, 4);
    suite_add_tcase(suite, tests);
    return suite;
}
