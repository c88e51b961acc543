#include "base/maths.h"
#include "planners/geometric/joint_growth.h"
#include "support/planning.h"
#include "support/suite.h"

static const rb_part pose_parts[] = {{RB_PART_VECTOR, 3, 1}, {RB_PART_ROTATION, 4, 1}};
static const double low[] = {-1, -1, -1, -1, -1, -1, -1}, high[] = {1, 1, 1, 1, 1, 1, 1};
static const rb_space poses = {
    .size = 7, .parts = pose_parts, .part_count = 2, .metric = RB_METRIC_SUM, .lower = low, .upper = high};

START_TEST(poses_are_measured_and_joined_along_the_great_arc)
{
    const double from[] = {0, 0, 0, 0, 0, 0, 1};
    const double to[] = {0.3, 0.4, 0, 0, 0, -sin(0.6), -cos(0.6)};
    ck_assert_double_eq_tol(rb_space_distance(&poses, from, to), 0.5 + 0.6, 1e-15);
    ck_assert_double_eq(rb_space_distance(&poses, to, to), 0);
    double third[7];
    rb_space_interpolate(&poses, from, to, 1.0 / 3, third);
    ck_assert_double_eq_tol(third[0], 0.1, 1e-15);
    ck_assert_double_eq_tol(third[5], sin(0.2), 1e-15);
}
END_TEST

/* A uniform rotation turns by less than an angle a with probability (a - sin a) / pi. */
START_TEST(rotations_are_uniform)
{
    enum { COUNT = 100000 };
    rb_rng rng = rb_rng_seeded(1);
    double below[4] = {0};
    for (int i = 0; i < COUNT; i++) {
        double state[7];
        rb_space_sample(&poses, &rng, state);
        for (int axis = 0; axis < 4; axis++)
            below[axis] += (2 * acos(fabs(state[3 + axis])) < 2) / (double)COUNT;
    }
    for (int axis = 0; axis < 4; axis++)
        ck_assert_double_eq_tol(below[axis], (2 - sin(2)) / RB_PI, 0.006);
}
END_TEST

START_TEST(angles_go_the_short_way_round)
{
    const rb_part part = {RB_PART_VECTOR, 2, 1};
    const rb_space space = {.size = 2,
                            .parts = &part,
                            .part_count = 1,
                            .metric = RB_METRIC_SUM,
                            .lower = low,
                            .upper = high,
                            .wraps = (const bool[]){true, false}};
    double state[2];
    ck_assert_double_eq_tol(rb_space_distance(&space, NUMBERS(3, 1), NUMBERS(-3, 1)), RB_TAU - 6, 1e-15);
    rb_space_interpolate(&space, NUMBERS(3, 3), NUMBERS(-3, -3), 0.75, state);
    ck_assert_double_eq_tol(state[0], -3 - (RB_TAU - 6) / 4, 1e-15);
    ck_assert_double_eq(state[1], -1.5);
    rb_crop_toward(open_trial(&(rb_problem){.space = space}, 0), NUMBERS(3, 0), NUMBERS(-3, 0.01), 0.05,
                   state);
    ck_assert_double_eq_tol(state[0], 3.05, 1e-15);
    ck_assert_double_eq(state[1], 0.01);
}
END_TEST

START_TEST(edge_samples_cover_each_inner_point_once)
{
    const int pieces = _i + 1;
    int visits[41] = {0};
    rb_edge_samples samples = rb_edge_samples_of(pieces - 0.5, 1);
    for (double t = 0; rb_edge_samples_next(&samples, &t);)
        visits[lround(t * pieces)]++;
    for (int i = 0; i <= pieces; i++)
        ck_assert_int_eq(visits[i], i > 0 && i < pieces);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("space");
    TCase *all = tcase_create("all");
    tcase_add_test(all, poses_are_measured_and_joined_along_the_great_arc);
    tcase_add_test(all, rotations_are_uniform);
    tcase_add_test(all, angles_go_the_short_way_round);
    tcase_add_loop_test(all, edge_samples_cover_each_inner_point_once, 0, 18);
    suite_add_tcase(suite, all);
    return suite;
}
