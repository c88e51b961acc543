/* What must hold of every estimator on any sample, tried on seeded ones: a failure never flatters, an
 * interval holds its estimate, and neither the unit nor the order of trials matters. */
#include "base/random.h"
#include "stats/mean.h"
#include "stats/power_law.h"
#include "stats/proportion.h"
#include "stats/sample.h"
#include "support/suite.h"

enum { ROUNDS = 300, MOST_SCENES = 200, MOST_TRIALS = 40 };

#define BUDGET 4.0
#define SLACK 1e-7 /* for rounding, and for where a bisection stops */

static rb_store store;

static void free_store(void)
{
    rb_store_free(&store);
}

typedef struct family {
    observation trials[MOST_SCENES][MOST_TRIALS];
    size_t sizes[MOST_SCENES], count;
    double budget;
} family;

static size_t up_to(rb_rng *rng, size_t most)
{
    return 1 + (size_t)(rb_rng_unit(rng) * (double)most);
}

/* Rounds differ in hardness, ties, early stops, crashes and unequal scenes. Some have enough scenes for the
 * saddlepoint approximation. */
static void draw_family(family *f, rb_rng *rng, int round)
{
    f->count = round % 3 == 0 ? 1 : round % 20 == 1 ? 130 + up_to(rng, 70) : 1 + up_to(rng, 25);
    f->budget = BUDGET;
    const size_t size = up_to(rng, f->count == 1 ? MOST_TRIALS : 6);
    const double level = exp(2 * rb_rng_normal(rng) - 1), spread = 2 * rb_rng_unit(rng);
    const double mishaps = round % 4 == 0 ? 0.1 : 0;
    for (size_t i = 0; i < f->count; i++) {
        const double hardness = level * exp(spread * rb_rng_normal(rng));
        f->sizes[i] = round % 5 == 0 ? up_to(rng, size) : size;
        for (size_t k = 0; k < f->sizes[i]; k++) {
            const double drawn = hardness * exp(rb_rng_normal(rng)), luck = rb_rng_unit(rng);
            const double need = round % 7 == 0 ? ceil(drawn) : drawn;
            const trial_end end = luck < mishaps / 2                ? END_NEVER
                                  : luck < mishaps || need > BUDGET ? END_CENSORED
                                                                    : END_SOLVED;
            f->trials[i][k] = (observation){fmin(need, BUDGET), end};
        }
    }
}

static sample sample_of_family(const family *f)
{
    sample *scenes = RB_NEW(&store, sample, f->count);
    for (size_t i = 0; i < f->count; i++)
        scenes[i] = sample_of(&store, f->trials[i], f->sizes[i]);
    return sample_pooled(&store, scenes, f->count);
}

static binomial_count *failures_of(const family *f)
{
    binomial_count *failures = RB_NEW(&store, binomial_count, f->count);
    for (size_t i = 0; i < f->count; i++)
        for (; failures[i].trials < f->sizes[i]; failures[i].trials++)
            failures[i].hits += f->trials[i][failures[i].trials].end != END_SOLVED;
    return failures;
}

/* ---- The estimators, each turned so that higher is worse ---- */

static bracket failure_rate(const family *f)
{
    const binomial_count *failures = failures_of(f);
    return bracket_of(f->count == 1 ? proportion_estimate(failures->hits, failures->trials)
                                    : proportion_over_scenes(failures, f->count));
}

/* Over a rival that fails half of each scene's trials. */
static bracket failure_ratio(const family *f)
{
    binomial_count *rival = RB_NEW(&store, binomial_count, f->count);
    for (size_t i = 0; i < f->count; i++)
        rival[i] = (binomial_count){(f->sizes[i] + 1) / 2, f->sizes[i]};
    return f->count == 1
               ? bracket_ratio(failure_rate(f), bracket_of(proportion_estimate(rival->hits, rival->trials)))
               : proportion_ratio_over_scenes(failures_of(f), rival, f->count);
}

static bracket median(const family *f)
{
    const sample s = sample_of_family(f);
    return sample_median_range(&s, sample_quantile_estimate(&s, 0.5));
}

static bracket lower_quartile(const family *f)
{
    const sample s = sample_of_family(f);
    return bracket_of(sample_quantile_estimate(&s, 0.25));
}

static bracket upper_quartile(const family *f)
{
    const sample s = sample_of_family(f);
    return bracket_of(sample_quantile_estimate(&s, 0.75));
}

static bracket median_ratio(const family *f)
{
    return bracket_ratio(median(f), (bracket){0.7, 1, 1.1, 1.6});
}

static bracket median_over_scenes(const family *f)
{
    bracket *each = RB_NEW(&store, bracket, f->count);
    for (size_t i = 0; i < f->count; i++) {
        const sample s = sample_of(&store, f->trials[i], f->sizes[i]);
        each[i] = sample_median_range(&s, sample_quantile_estimate(&s, 0.5));
    }
    return median_of_brackets(each, f->count);
}

static bracket restricted_mean(const family *f)
{
    const sample s = sample_of_family(f);
    return sample_mean_restricted(&s, f->budget);
}

static bracket mean_of_all(const family *f)
{
    const sample s = sample_of_family(f);
    return bracket_of(sample_mean_of_all(&s));
}

static bracket mean_of_solved(const family *f)
{
    const sample s = sample_of_family(f);
    return bracket_of(sample_mean_of_solved(&s));
}

static bracket deviation(const family *f)
{
    const sample s = sample_of_family(f);
    return bracket_of(deviation_estimate(s.solved, s.solved_count));
}

/* The parts of a bracket that a failure must not lower. Student's interval has no such ends, and an estimate
 * of solved trials alone is known to flatter. */
enum { LOW = 1, LEAST = 2, MOST = 4, HIGH = 8, ALL = 15 };

static const struct {
    const char *name;
    bracket (*of)(const family *);
    int monotone;
    bool has_unit;
} estimators[] = {
    {"failure rate", failure_rate, ALL, false},
    {"ratio of rates", failure_ratio, ALL, false},
    {"median", median, ALL, true},
    {"lower quartile", lower_quartile, LOW | LEAST | HIGH, true},
    {"upper quartile", upper_quartile, LOW | LEAST | HIGH, true},
    {"ratio of medians", median_ratio, ALL, true},
    {"median over scenes", median_over_scenes, ALL, true},
    {"restricted mean", restricted_mean, LOW | LEAST | MOST, true},
    {"mean of all", mean_of_all, LEAST | MOST | HIGH, true},
    {"mean of solved", mean_of_solved, 0, true},
    {"standard deviation", deviation, 0, true},
};

enum { MONOTONE_ESTIMATORS = RB_COUNT_OF(estimators) - 2 };

static bool at_most(double a, double b)
{
    return a <= b || a - b <= SLACK * (1 + fabs(b));
}

static void assert_no_lower(int which, int round, int parts, bracket before, bracket after)
{
    const double was[] = {before.low, before.least, before.most, before.high};
    const double is[] = {after.low, after.least, after.most, after.high};
    for (int part = 0; part < 4; part++)
        ck_assert_msg(!(parts >> part & 1) || at_most(was[part], is[part]) ||
                          (isnan(was[part]) && isnan(is[part])),
                      "%s, round %d: part %d went from %.10g to %.10g", estimators[which].name, round, part,
                      was[part], is[part]);
}

START_TEST(a_failure_never_flatters)
{
    static family f;
    rb_rng rng = rb_rng_seeded(1);
    for (int round = 0; round < ROUNDS; round++, free_store()) {
        draw_family(&f, &rng, round);
        for (int step = 0; step < 6; step++) {
            const bracket before = estimators[_i].of(&f);
            const size_t scene = up_to(&rng, f.count) - 1;
            observation *o = &f.trials[scene][up_to(&rng, f.sizes[scene]) - 1];
            /* It stops where it would have solved, or at the budget, or crashes at once. */
            if (o->end != END_NEVER)
                *o = step % 3 == 2 ? (observation){0, END_NEVER}
                                   : (observation){step % 3 ? BUDGET : o->spent, END_CENSORED};
            assert_no_lower(_i, round, estimators[_i].monotone, before, estimators[_i].of(&f));
        }
    }
}

START_TEST(an_interval_holds_its_estimate)
{
    static family f;
    rb_rng rng = rb_rng_seeded(2);
    int estimated = 0;
    for (int round = 0; round < ROUNDS; round++, free_store()) {
        draw_family(&f, &rng, round);
        const bracket b = estimators[_i].of(&f);
        estimated += !bracket_is_absent(b);
        ck_assert_msg(bracket_is_absent(b) || (b.low >= 0 && at_most(b.low, b.least) && b.least <= b.most &&
                                               at_most(b.most, b.high)),
                      "%s, round %d: %g, %g, %g, %g", estimators[_i].name, round, b.low, b.least, b.most,
                      b.high);
    }
    ck_assert_int_gt(estimated, ROUNDS / 2);
}

START_TEST(neither_unit_nor_order_matters)
{
    static family f, other;
    rb_rng rng = rb_rng_seeded(3);
    for (int round = 0; round < ROUNDS; round++, free_store()) {
        draw_family(&f, &rng, round);
        other.count = f.count;
        other.budget = 1024 * f.budget;
        for (size_t i = 0; i < f.count; i++) {
            const size_t from = f.count - 1 - i;
            other.sizes[i] = f.sizes[from];
            for (size_t k = 0; k < other.sizes[i]; k++) {
                other.trials[i][k] = f.trials[from][other.sizes[i] - 1 - k];
                other.trials[i][k].spent *= 1024;
            }
        }
        const bracket a = bracket_scaled(estimators[_i].of(&f), estimators[_i].has_unit ? 1024 : 1);
        const bracket b = estimators[_i].of(&other);
        assert_no_lower(_i, round, ALL, a, b);
        assert_no_lower(_i, round, ALL, b, a);
    }
}

/* ---- Rates over scenes ---- */

START_TEST(a_first_failure_widens_a_pooled_rate)
{
    for (size_t count = 2; count <= MOST_SCENES; count += 1 + count / 8) {
        for (size_t trials = 1; trials <= 100; trials *= 3) {
            binomial_count scenes[MOST_SCENES];
            for (size_t i = 0; i < count; i++)
                scenes[i] = (binomial_count){trials, trials};
            const estimate all = proportion_over_scenes(scenes, count);
            scenes[0].hits--;
            const estimate less = proportion_over_scenes(scenes, count);
            ck_assert_double_lt(less.low.value, all.low.value);
            ck_assert_double_gt(less.high.value - less.low.value, all.high.value - all.low.value);
        }
    }
}

/* The second count is past the exact recurrence. */
START_TEST(scenes_of_one_trial_are_trials)
{
    const size_t count = _i ? 200 : 63;
    binomial_count scenes[MOST_SCENES];
    for (size_t hits = 0; hits <= count; hits++) {
        for (size_t i = 0; i < count; i++)
            scenes[i] = (binomial_count){i < hits, 1};
        const estimate pooled = proportion_over_scenes(scenes, count),
                       plain = proportion_estimate(hits, count);
        ck_assert_double_eq_tol(pooled.low.value, plain.low.value, _i ? 1e-4 : 1e-9);
        ck_assert_double_eq_tol(pooled.high.value, plain.high.value, _i ? 1e-4 : 1e-9);
    }
}

START_TEST(quantiles_of_scenes_of_one_trial_are_those_of_trials)
{
    static family f;
    rb_rng rng = rb_rng_seeded(4);
    for (int round = 0; round < ROUNDS; round++, free_store()) {
        draw_family(&f, &rng, round * 3);
        static family split;
        split.count = f.sizes[0];
        for (size_t k = 0; k < split.count; k++) {
            split.sizes[k] = 1;
            split.trials[k][0] = f.trials[0][k];
        }
        for (int which = 2; which <= 4; which++) {
            assert_no_lower(which, round, ALL, estimators[which].of(&f), estimators[which].of(&split));
            assert_no_lower(which, round, ALL, estimators[which].of(&split), estimators[which].of(&f));
        }
    }
}

/* ---- Ratios and exponents ---- */

START_TEST(swapping_a_pair_inverts_its_ratio)
{
    static family f;
    rb_rng rng = rb_rng_seeded(5);
    for (int round = 0; round < ROUNDS; round++, free_store()) {
        draw_family(&f, &rng, round);
        const bracket a = estimators[_i].of(&f);
        draw_family(&f, &rng, round);
        const bracket b = estimators[_i].of(&f);
        const bracket ratio = bracket_ratio(a, b), back = bracket_inverted(bracket_ratio(b, a));
        assert_no_lower(_i, round, ALL, ratio, back);
        assert_no_lower(_i, round, ALL, back, ratio);
    }
}

START_TEST(a_further_power_of_the_size_shifts_an_exponent_by_itself)
{
    rb_rng rng = rb_rng_seeded(6);
    for (int round = 0; round < ROUNDS; round++) {
        growth_point points[6], steeper[6];
        const size_t count = 1 + up_to(&rng, 5);
        for (size_t i = 0; i < count; i++) {
            const double x = pow(3, (double)i), y = exp(rb_rng_normal(&rng));
            const double low = y / (1 + rb_rng_unit(&rng)), high = y * (1 + rb_rng_unit(&rng));
            points[i] = (growth_point){x, estimate_of(y, low, high)};
            steeper[i] = (growth_point){5 * x, estimate_of(x * x * y, x * x * low, x * x * high)};
        }
        const estimate a = power_law_fit(points, count).exponent, b = power_law_fit(steeper, count).exponent;
        ck_assert(a.low.value < a.point.value && a.point.value < a.high.value);
        ck_assert_double_eq_tol(b.low.value, a.low.value + 2, 1e-9);
        ck_assert_double_eq_tol(b.point.value, a.point.value + 2, 1e-9);
        ck_assert_double_eq_tol(b.high.value, a.high.value + 2, 1e-9);
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("properties");
    TCase *tests = tcase_create("seeded");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, NULL, free_store);
    tcase_add_loop_test(tests, a_failure_never_flatters, 0, MONOTONE_ESTIMATORS);
    tcase_add_loop_test(tests, an_interval_holds_its_estimate, 0, RB_COUNT_OF(estimators));
    tcase_add_loop_test(tests, neither_unit_nor_order_matters, 0, RB_COUNT_OF(estimators));
    tcase_add_test(tests, a_first_failure_widens_a_pooled_rate);
    tcase_add_loop_test(tests, scenes_of_one_trial_are_trials, 0, 2);
    tcase_add_test(tests, quantiles_of_scenes_of_one_trial_are_those_of_trials);
    tcase_add_loop_test(tests, swapping_a_pair_inverts_its_ratio, 0, RB_COUNT_OF(estimators));
    tcase_add_test(tests, a_further_power_of_the_size_shifts_an_exponent_by_itself);
    suite_add_tcase(suite, tests);
    return suite;
}
