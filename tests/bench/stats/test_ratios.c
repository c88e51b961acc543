/* Ratios of estimates and intervals over scenes: by hand, and their coverage by seeded simulation. */
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "stats/mean.h"
#include "stats/proportion.h"
#include "stats/sample.h"
#include "support/suite.h"
#include "support/temp_files.h"

enum { ROUNDS = 1000, MOST_TRIALS = 100, SCENES = 30, TRIALS_A_SCENE = 10 };

#define TRUE_RATIO 0.4

START_TEST(ratios_by_hand)
{
    /* With an exact divisor the interval is only scaled. */
    const bracket scaled = bracket_ratio((bracket){8, 10, 10, 14}, (bracket){2, 2, 2, 2});
    ck_assert_double_eq_tol(scaled.low, 4, 1e-12);
    ck_assert_double_eq_tol(scaled.high, 7, 1e-12);
    /* 10 - 5 r = sqrt(3^2 + (4 r)^2) at r = 1. */
    ck_assert_double_eq_tol(bracket_ratio((bracket){7, 10, 10, 13}, (bracket){1, 5, 5, 9}).low, 1, 1e-12);

    const bracket unfinished = {50, 50, INFINITY, INFINITY};
    const bracket bound = bracket_ratio((bracket){8, 10, 10, 15}, unfinished);
    ck_assert(bound.low == 0 && bound.least == 0 && bound.most == 0.2);
    ck_assert_double_eq_tol(bound.high, 0.3, 1e-12);
    ck_assert(bracket_says_nothing(bracket_ratio(unfinished, unfinished)));

    const bracket over_none =
        bracket_ratio(bracket_of(proportion_estimate(20, 20)), bracket_of(proportion_estimate(0, 20)));
    ck_assert(isinf(over_none.least) && over_none.low > 4 && over_none.low < 6);
}

/* Log-normal needs with this median. A trial is stopped at the budget. */
static sample draw(rb_store *store, rb_rng *rng, size_t count, double median, double budget)
{
    observation seen[MOST_TRIALS];
    for (size_t i = 0; i < count; i++) {
        const double need = median * exp(rb_rng_normal(rng));
        seen[i] = need > budget ? (observation){budget, END_CENSORED} : (observation){need, END_SOLVED};
    }
    return sample_of(store, seen, count);
}

static bracket median_of(sample s)
{
    return sample_median_range(&s, sample_quantile_estimate(&s, 0.5));
}

static bracket mean_of(sample s)
{
    return bracket_of(sample_mean_of_all(&s));
}

static bracket deviation_of(sample s)
{
    return bracket_of(deviation_estimate(s.solved, s.solved_count));
}

static void check_coverage(const char *name, int held, double least, double most)
{
    const double share = (double)held / ROUNDS;
    if (getenv("SHOW_COVERAGE"))
        printf("%s: %.1f%%\n", name, 100 * share);
    ck_assert_msg(share >= least && share <= most, "%s: coverage is %.3f", name, share);
}

static bool holds(bracket b, double truth)
{
    return b.low <= truth && truth <= b.high;
}

static const struct {
    const char *name;
    bracket (*estimator)(sample);
    size_t trials;
    double budget, least, most;
} cases[] = {
    {"ratio of medians, 20 trials", median_of, 20, INFINITY, 0.93, 0.99},
    {"ratio of medians, 100 trials", median_of, 100, INFINITY, 0.93, 0.99},
    {"ratio of medians, half the baseline censored", median_of, 100, 1, 0.93, 0.995},
    {"ratio of means, 20 trials", mean_of, 20, INFINITY, 0.92, 0.995},
    {"ratio of means, 100 trials", mean_of, 100, INFINITY, 0.93, 0.99},
    {"ratio of deviations, 100 trials", deviation_of, 100, INFINITY, 0.85, 0.99},
};

START_TEST(ratio_intervals_cover)
{
    rb_rng rng = rb_rng_seeded(1);
    int held = 0;
    for (int round = 0; round < ROUNDS; round++) {
        rb_store store = {0};
        const bracket top =
            cases[_i].estimator(draw(&store, &rng, cases[_i].trials, TRUE_RATIO, cases[_i].budget));
        const bracket bottom = cases[_i].estimator(draw(&store, &rng, cases[_i].trials, 1, cases[_i].budget));
        held += holds(bracket_ratio(top, bottom), TRUE_RATIO);
        rb_store_free(&store);
    }
    check_coverage(cases[_i].name, held, cases[_i].least, cases[_i].most);
}

START_TEST(rate_ratios_cover)
{
    rb_rng rng = rb_rng_seeded(2);
    int held = 0;
    for (int round = 0; round < ROUNDS; round++) {
        size_t top = 0, bottom = 0;
        for (int i = 0; i < 100; i++) {
            top += rb_rng_unit(&rng) < 0.8;
            bottom += rb_rng_unit(&rng) < 0.35;
        }
        held += holds(bracket_ratio(bracket_of(proportion_estimate(top, 100)),
                                    bracket_of(proportion_estimate(bottom, 100))),
                      0.8 / 0.35);
    }
    check_coverage("ratio of success rates, 100 trials", held, 0.93, 0.99);
}

/* Scenes differ as much as trials do. By symmetry the pooled median is 1, and half the trials fall below it.
 */
START_TEST(intervals_over_scenes_cover)
{
    rb_rng rng = rb_rng_seeded(3);
    int medians = 0, rates = 0, means = 0, ratios = 0, as_if_independent = 0;
    for (int round = 0; round < ROUNDS; round++) {
        rb_store store = {0};
        sample scenes[SCENES];
        binomial_count quick[SCENES];
        bracket each[SCENES];
        for (size_t i = 0; i < SCENES; i++) {
            const double hardness = exp(rb_rng_normal(&rng)),
                         gain = TRUE_RATIO * exp(0.5 * rb_rng_normal(&rng));
            scenes[i] = draw(&store, &rng, TRIALS_A_SCENE, hardness, INFINITY);
            quick[i] = (binomial_count){0, TRIALS_A_SCENE};
            for (size_t k = 0; k < TRIALS_A_SCENE; k++)
                quick[i].hits += scenes[i].solved[k] < 1;
            each[i] = bracket_ratio(median_of(draw(&store, &rng, TRIALS_A_SCENE, gain * hardness, INFINITY)),
                                    median_of(scenes[i]));
        }
        sample pooled = sample_pooled(&store, scenes, SCENES);
        medians += holds(median_of(pooled), 1);
        means += holds(mean_of(pooled), exp(1));
        rates += holds(bracket_of(proportion_over_scenes(quick, SCENES)), 0.5);
        ratios += holds(median_of_brackets(each, SCENES), TRUE_RATIO);
        pooled.scene_count = 0;
        as_if_independent += holds(median_of(pooled), 1);
        rb_store_free(&store);
    }
    check_coverage("pooled median", medians, 0.93, 0.99);
    check_coverage("pooled mean", means, 0.88, 0.99);
    check_coverage("pooled success rate", rates, 0.93, 0.99);
    check_coverage("median ratio over scenes", ratios, 0.93, 0.99);
    check_coverage("pooled median, trials taken as independent", as_if_independent, 0, 0.8);
}

/* Of a log-normal need with sigma 1. */
static double true_restricted_mean(double median, double limit)
{
    const double z = log(limit / median);
    return median * exp(0.5) * erfc((1 - z) / M_SQRT2) / 2 + limit * erfc(z / M_SQRT2) / 2;
}

static bracket restricted_mean_of(sample s, double limit)
{
    return sample_mean_restricted(&s, limit);
}

static const struct {
    const char *name;
    size_t trials;
    double limit;
} restrictions[] = {
    {"20 trials, a quarter censored", 20, 2},
    {"100 trials, a quarter censored", 100, 2},
    {"100 trials, 1% censored", 100, 10},
    {"20 trials, 95% censored", 20, 0.2},
};

START_TEST(restricted_means_cover)
{
    rb_rng rng = rb_rng_seeded(4);
    const size_t trials = restrictions[_i].trials;
    const double limit = restrictions[_i].limit, truth = true_restricted_mean(1, limit);
    int means = 0, ratios = 0;
    for (int round = 0; round < ROUNDS; round++) {
        rb_store store = {0};
        const bracket top = restricted_mean_of(draw(&store, &rng, trials, TRUE_RATIO, limit), limit);
        const bracket bottom = restricted_mean_of(draw(&store, &rng, trials, 1, limit), limit);
        means += holds(bottom, truth);
        ratios += holds(bracket_ratio(top, bottom), true_restricted_mean(TRUE_RATIO, limit) / truth);
        rb_store_free(&store);
    }
    check_coverage(text_of("restricted mean, %s", restrictions[_i].name), means, 0.93, 1);
    check_coverage(text_of("their ratio, %s", restrictions[_i].name), ratios, 0.93, 1);
}

/* One trial in a hundred is stuck until a distant limit, so a third of the samples hold no such trial. The
 * upper end cannot allow for them, but the lower end holds. */
START_TEST(a_restricted_mean_is_bounded_from_below_whatever_the_tail)
{
    const double limit = 1000, truth = 0.99 * true_restricted_mean(1, limit) + 0.01 * limit;
    rb_rng rng = rb_rng_seeded(6);
    int whole = 0, from_below = 0;
    for (int round = 0; round < ROUNDS; round++) {
        rb_store store = {0};
        observation seen[MOST_TRIALS];
        for (size_t i = 0; i < MOST_TRIALS; i++)
            seen[i] = rb_rng_unit(&rng) < 0.01 ? (observation){limit, END_CENSORED}
                                               : (observation){exp(rb_rng_normal(&rng)), END_SOLVED};
        const bracket mean = restricted_mean_of(sample_of(&store, seen, MOST_TRIALS), limit);
        whole += holds(mean, truth);
        from_below += mean.low <= truth;
        rb_store_free(&store);
    }
    check_coverage("restricted mean, 1% stuck", whole, 0.55, 0.7);
    check_coverage("its lower end alone", from_below, 0.96, 1);
}

/* A few scenes are hard, so a family may well have none. The rival fails twice as often on those. */
START_TEST(rates_cover_where_hard_scenes_are_rare)
{
    enum { FEW_SCENES = 21 };
    rb_rng rng = rb_rng_seeded(5);
    int rates = 0, ratios = 0;
    for (int round = 0; round < ROUNDS; round++) {
        binomial_count ours[FEW_SCENES], rival[FEW_SCENES];
        for (size_t i = 0; i < FEW_SCENES; i++) {
            const bool is_hard = rb_rng_unit(&rng) < 0.1;
            ours[i] = rival[i] = (binomial_count){0, TRIALS_A_SCENE};
            for (size_t k = 0; k < TRIALS_A_SCENE; k++) {
                ours[i].hits += rb_rng_unit(&rng) < (is_hard ? 0.5 : 0.99);
                rival[i].hits += rb_rng_unit(&rng) < (is_hard ? 0 : 0.99);
            }
        }
        rates += holds(bracket_of(proportion_over_scenes(rival, FEW_SCENES)), 0.891);
        ratios += holds(proportion_ratio_over_scenes(ours, rival, FEW_SCENES), 0.941 / 0.891);
    }
    check_coverage("pooled success rate, rare hard scenes", rates, 0.93, 1);
    check_coverage("ratio of pooled success rates, rare hard scenes", ratios, 0.93, 1);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("ratios");
    TCase *tests = tcase_create("ratios");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, ratios_by_hand);
    tcase_add_loop_test(tests, ratio_intervals_cover, 0, RB_COUNT_OF(cases));
    tcase_add_test(tests, rate_ratios_cover);
    tcase_add_test(tests, intervals_over_scenes_cover);
    tcase_add_loop_test(tests, restricted_means_cover, 0, RB_COUNT_OF(restrictions));
    tcase_add_test(tests, rates_cover_where_hard_scenes_are_rare);
    tcase_add_test(tests, a_restricted_mean_is_bounded_from_below_whatever_the_tail);
    suite_add_tcase(suite, tests);
    return suite;
}
