/* The informed, near and Gaussian samplers, against rejection from the whole space and against moments. */
#include <math.h>
#include <stdlib.h>

#include "space/informed.h"
#include "space/local_sampling.h"
#include "support/planning.h"
#include "support/suite.h"

enum { MOST = 12, SAMPLES = 4000 };

typedef struct informed_case {
    rb_part parts[2];
    size_t first_angle; /* numbers from this one on wrap; MOST for none */
    double start[MOST], goals[2][MOST], radius;
    size_t goal_count;
    double limit;
    const double *scales;
} informed_case;

static const informed_case cases[] = {
    {{{RB_PART_VECTOR, 2, 1}}, MOST, {-1, 0.5}, {{1, -1}}, 0, 1, 3, NULL},
    {{{RB_PART_VECTOR, 2, 0.5}}, MOST, {-3, -3}, {{3, -2.8}}, 0.3, 1, 3.2, NULL}, /* cut by the bounds */
    {{{RB_PART_VECTOR, 2, 1}}, MOST, {-3, 0}, {{3, 0}}, 0, 1, 9, NULL},           /* the box is the smaller */
    {{{RB_PART_VECTOR, 4, 1}},
     MOST,
     {-1, 0, 0, 1},
     {{1, 1, 0, 0}},
     0.1,
     1,
     3.6,
     (const double[]){1, 2, 0.5, 1}},
    {{{RB_PART_VECTOR, 2, 1}}, 0, {3, 3}, {{-2.5, -2.9}}, 0, 1, 1.5, NULL}, /* across the seam */
    {{{RB_PART_VECTOR, 2, 1}}, 0, {0, 0}, {{3, 2.8}}, 0, 1, 4.8, NULL},     /* four images */
    {{{RB_PART_VECTOR, 3, 1}}, 1, {0, 0, 1}, {{1, 2.9, 1}}, 0, 1, 3.9, NULL},
    {{{RB_PART_VECTOR, 2, 1}, {RB_PART_VECTOR, 1, 0.5}}, 2, {-1, 0, 3}, {{1, 0, -1}}, 0.05, 1, 3.7, NULL},
    {{{RB_PART_VECTOR, 3, 1}, {RB_PART_ROTATION, 4, 2}},
     MOST,
     {-1, 0, 0, 0, 0, 0, 1},
     {{1, 0, 0, 0.28, 0, 0, 0.96}},
     0,
     1,
     5,
     NULL},
    {{{RB_PART_VECTOR, 2, 1}}, MOST, {0, 0}, {{1, 0}, {1, 1}}, 0.2, 2, 2, NULL},
    {{{RB_PART_VECTOR, 2, 1}}, MOST, {2, 0}, {{0}}, 0, 0, 1.5, NULL},
    {{{RB_PART_VECTOR, 2, 1}, {RB_PART_VECTOR, 1, 0}}, 2, {-1, 0, 0}, {{1, 0, 2}}, 0, 1, 2.5, NULL},
};

static rb_space space_of(const informed_case *c)
{
    rb_space space = {.parts = c->parts,
                      .part_count = c->parts[1].size ? 2 : 1,
                      .size = c->parts[0].size + c->parts[1].size};
    double *lower = repeated(-RB_PI, MOST), *upper = repeated(RB_PI, MOST);
    bool *wraps = RB_NEW(planning_store(), bool, MOST);
    for (size_t i = 0; i < space.size; i++) {
        wraps[i] = i >= c->first_angle;
        if (c->parts[1].kind == RB_PART_ROTATION && i >= 3)
            lower[i] = -(upper[i] = 1);
    }
    space.lower = lower;
    space.upper = upper;
    space.wraps = c->first_angle < MOST ? wraps : NULL;
    space.scales = c->scales;
    return space;
}

static double length_through(const informed_case *c, const rb_space *space, const double *state)
{
    double to_goal = c->goal_count ? INFINITY : 0;
    for (size_t i = 0; i < c->goal_count; i++)
        to_goal = fmin(to_goal, fmax(rb_space_distance(space, state, c->goals[i]) - c->radius, 0));
    return rb_space_distance(space, c->start, state) + to_goal;
}

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The two-sample Kolmogorov-Smirnov statistic. */
static double largest_gap(double *a, double *b)
{
    qsort(a, SAMPLES, sizeof *a, by_value);
    qsort(b, SAMPLES, sizeof *b, by_value);
    int largest = 0;
    for (int i = 0, j = 0; i < SAMPLES && j<SAMPLES; largest = abs(i - j)> largest ? abs(i - j) : largest)
        *(a[i] < b[j] ? &i : &j) += 1;
    return (double)largest / SAMPLES;
}

/* Each number, with a quaternion's sign dropped, and then two lengths. */
static void record(const informed_case *c, const rb_space *space, const double *state,
                   double features[][SAMPLES], size_t row)
{
    for (size_t i = 0; i < space->size; i++)
        features[i][row] =
            c->parts[1].kind == RB_PART_ROTATION && i >= 3 && state[6] < 0 ? -state[i] : state[i];
    features[space->size][row] = rb_space_distance(space, c->start, state);
    features[space->size + 1][row] = length_through(c, space, state);
}

static rb_informed_set *set_of(const informed_case *c, const rb_space *space)
{
    const rb_problem *problem =
        rb_store_copy(planning_store(), &(rb_problem){.space = *space}, 1, sizeof *problem);
    const rb_goal_ball goals[] = {{c->goals[0], c->radius}, {c->goals[1], c->radius}};
    return rb_informed_set_new(open_trial(problem, 0)->search.arena, space, c->start, goals, c->goal_count);
}

START_TEST(informed_samples_are_uniform_on_the_whole_informed_set)
{
    const informed_case *c = &cases[_i];
    const rb_space space = space_of(c);
    rb_informed_set *set = set_of(c, &space);
    static double direct[MOST][SAMPLES], rejected[MOST][SAMPLES];
    rb_rng rng = rb_rng_seeded(_i);
    double state[MOST], draws = 0, whole_draws = 0;
    for (size_t row = 0; row < SAMPLES; row++) {
        for (draws++; !rb_informed_draw(set, &rng, c->limit, state);)
            draws++;
        if (length_through(c, &space, state) >= c->limit ||
            rb_space_first_outside(&space, state) < space.size)
            ck_abort_msg("sample %zu is outside", row);
        record(c, &space, state, direct, row);
        do {
            rb_space_sample(&space, &rng, state);
            whole_draws++;
        } while (length_through(c, &space, state) >= c->limit);
        record(c, &space, state, rejected, row);
    }
    /* A true sampler passes this gap once in about 100,000 comparisons. */
    for (size_t i = 0; i < space.size + 2; i++)
        ck_assert_double_lt(largest_gap(direct[i], rejected[i]), 0.055);
    /* Both estimate the set's volume, which shows that the region leaves none of it out. */
    const double by_region = rb_informed_log_volume(set, c->limit) - log(draws);
    ck_assert_double_eq_tol(by_region, rb_informed_log_volume(set, INFINITY) - log(whole_draws), 0.08);
    ck_assert_double_lt(draws, whole_draws * (_i == 2 ? 1.05 : 0.9));
}

START_TEST(a_thin_set_in_many_dimensions_is_sampled_directly)
{
    const informed_case c = {{{RB_PART_VECTOR, MOST, 1}}, _i ? 0 : MOST, {-1}, {{1}}, 0, 1, 0, NULL};
    const rb_space space = space_of(&c);
    rb_informed_set *set = set_of(&c, &space);
    rb_rng rng = rb_rng_seeded(1);
    double state[MOST];
    for (int i = 0; i < 100; i++)
        ck_assert(rb_informed_draw(set, &rng, 2.001, state));
    ck_assert(!rb_informed_draw(set, &rng, 2, state) && rb_informed_log_volume(set, 1) == -INFINITY);
    ck_assert_double_eq_tol(rb_informed_log_volume(set, INFINITY), MOST * log(RB_TAU), 1e-9);
}

START_TEST(near_samples_fill_the_ball_evenly)
{
    const informed_case *c = &cases[(int[]){0, 4, 7, 8}[_i]];
    const rb_space space = space_of(c);
    rb_rng rng = rb_rng_seeded(1);
    const double radius = 0.4, dimension = (double)rb_space_dimension(&space);
    double state[MOST], scratch[2 * MOST], mean = 0;
    for (int i = 0; i < SAMPLES; i++) {
        rb_space_sample_near(&space, &rng, c->start, radius, scratch, state);
        const double share = rb_space_distance(&space, c->start, state) / radius;
        if (share > 1 + 1e-12 || rb_space_first_outside(&space, state) < space.size)
            ck_abort_msg("sample %d is outside", i);
        mean += pow(share, dimension) / SAMPLES;
    }
    ck_assert_double_eq_tol(mean, 0.5, 0.02);
}

START_TEST(gaussian_samples_have_their_deviation_in_the_metric_and_stay_within_bounds)
{
    const rb_space space = space_of(&cases[3]);
    rb_rng rng = rb_rng_seeded(1);
    double state[MOST], scratch[2 * MOST], square = 0, inward = 0;
    for (int i = 0; i < SAMPLES; i++) {
        rb_space_sample_gaussian(&space, &rng, NUMBERS(RB_PI, 0, 0, 0), 0.1, scratch, state);
        if (state[0] >= RB_PI)
            ck_abort_msg("sample %d is on or past the bound", i);
        square += 4 * state[1] * state[1] / SAMPLES;
        inward += (RB_PI - state[0]) / SAMPLES;
    }
    ck_assert_double_eq_tol(sqrt(square), 0.1, 0.005);
    ck_assert_double_eq_tol(inward, 0.1 * sqrt(2 / RB_PI), 0.005);
}

/* The ball is many times wider than the bounds, so its mirrored images cover them almost evenly. */
START_TEST(samples_that_overshoot_both_bounds_are_not_heaped_on_them)
{
    const rb_space space = space_of(&cases[0]);
    rb_rng rng = rb_rng_seeded(1);
    double state[MOST], scratch[2 * MOST], square = 0;
    for (int i = 0; i < SAMPLES; i++) {
        (_i ? rb_space_sample_gaussian : rb_space_sample_near)(&space, &rng, cases[0].start, 100, scratch,
                                                               state);
        if (!(fabs(state[0]) < RB_PI))
            ck_abort_msg("sample %d is on or past a bound", i);
        square += state[0] * state[0] / SAMPLES;
    }
    ck_assert_double_eq_tol(square, RB_PI * RB_PI / 3, 0.2);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("sampling");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, informed_samples_are_uniform_on_the_whole_informed_set, 0, RB_COUNT_OF(cases));
    tcase_add_loop_test(all, a_thin_set_in_many_dimensions_is_sampled_directly, 0, 2);
    tcase_add_loop_test(all, near_samples_fill_the_ball_evenly, 0, 4);
    tcase_add_test(all, gaussian_samples_have_their_deviation_in_the_metric_and_stay_within_bounds);
    tcase_add_loop_test(all, samples_that_overshoot_both_bounds_are_not_heaped_on_them, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
