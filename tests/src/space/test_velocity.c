#include "base/maths.h"
#include "space/space.h"
#include "support/contact_scenes.h"
#include "support/suite.h"

/* A length, an angle and a rotation. */
static const rb_part parts[] = {{RB_PART_VECTOR, 2, 3}, {RB_PART_ROTATION, 4, 5}};
static const double lower[] = {-4, -RB_PI, -1, -1, -1, -1}, upper[] = {4, RB_PI, 1, 1, 1, 1};
static const bool wraps[6] = {false, true};
static const rb_space space = {.size = 6,
                               .parts = parts,
                               .part_count = 2,
                               .metric = RB_METRIC_SUM,
                               .lower = lower,
                               .upper = upper,
                               .wraps = wraps};

START_TEST(angles_go_the_short_way_and_turns_are_about_world_axes)
{
    /* A quarter turn about x, and then a further one about the world's z. */
    const double from[] = {1, 3, sqrt(0.5), 0, 0, sqrt(0.5)}, to[] = {-2, -3, 0.5, 0.5, 0.5, 0.5};
    double velocity[5];
    ck_assert_uint_eq(rb_space_dimension(&space), 5);
    rb_velocity_between(&space, from, to, velocity);
    assert_near(velocity, NUMBERS(-3, RB_TAU - 6, 0, 0, RB_PI / 2), 5, 1e-12);
}
END_TEST

START_TEST(a_step_follows_the_edge)
{
    rb_rng rng = rb_rng_seeded(1);
    for (int i = 0; i < 200; i++) {
        double from[6], to[6], velocity[5], stepped[6], between[6];
        rb_space_sample(&space, &rng, from);
        rb_space_sample(&space, &rng, to);
        rb_velocity_between(&space, from, to, velocity);
        rb_velocity_step(&space, from, velocity, 0.7, stepped);
        rb_space_interpolate(&space, from, to, 0.7, between);
        assert_near(stepped, between, 6, 1e-12);
    }
}
END_TEST

START_TEST(scales_are_the_distances_of_unit_moves)
{
    const double from[] = {0, 0, 0.5, 0.5, 0.5, 0.5};
    double scales[5], velocity[5] = {0}, to[6];
    rb_velocity_scales(&space, scales);
    velocity[_i] = 1;
    rb_velocity_step(&space, from, velocity, 1, to);
    ck_assert_double_eq_tol(rb_space_distance(&space, from, to), scales[_i], 1e-12);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("velocity");
    TCase *all = tcase_create("all");
    tcase_add_test(all, angles_go_the_short_way_and_turns_are_about_world_axes);
    tcase_add_test(all, a_step_follows_the_edge);
    tcase_add_loop_test(all, scales_are_the_distances_of_unit_moves, 0, 5);
    suite_add_tcase(suite, all);
    return suite;
}
