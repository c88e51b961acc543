#include "compare/evidence.h"

#include <math.h>

#include "compare/instruction_counts.h"
#include "compare/load.h"
#include "stats/distributions.h"

#define TRIALS_TRIMMED 0.1 /* the share of paired times that is trimmed at each end */
/* A machine that runs at half the speed of the other side's must not change the success rate. */
#define CLOCK_LEEWAY 2.0

/* ---- Success ---- */

static double first_path_seconds(trial_ref t)
{
    const improvement_list *lists = t.cell->improvements;
    return lists && lists[t.row].count ? lists[t.row].items[0].seconds : trial_value(t, METRIC_SECONDS);
}

/* Whether a solved trial might have run out of time too, where the other side did after `seconds`. */
static bool was_close(trial_ref solved, double seconds, const result_cell *other, clock_trust trust)
{
    if (isinf(seconds) || time_limits_differ(&solved.cell->budget, &other->budget))
        return false;
    const double leeway = trust == CLOCKS_LOADED ? CLOCK_LEEWAY * LIGHT_LOAD_SLOWDOWN : CLOCK_LEEWAY;
    return trust == CLOCKS_UNLIKE || first_path_seconds(solved) * leeway > seconds;
}

static double timeout_seconds(trial_ref t, clock_trust trust)
{
    if (t.cell->status[t.row] != RB_TIMEOUT)
        return INFINITY;
    const double seconds = trial_value(t, METRIC_SECONDS);
    return trust == CLOCKS_LOADED ? fmin(seconds, trial_value(t, METRIC_CPU_SECONDS)) : seconds;
}

static evidence paired_success(const matched_trials *t, clock_trust trust)
{
    evidence e = {0};
    size_t alone[SIDE_COUNT] = {0};
    const size_t count = t->first_pair_count;
    for (const trial_pair *p = t->pairs; p < t->pairs + count; p++)
        for (run_side s = OLD; s < SIDE_COUNT; s++) {
            const trial_ref other = p->of[other_side(s)];
            if (!trial_solved(p->of[s]))
                continue;
            e.typical[s]++;
            alone[s] += !trial_solved(other) &&
                        !was_close(p->of[s], timeout_seconds(other, trust), other.cell, trust);
        }
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        e.typical[s] /= (double)count;
    e.change = difference_of_shares(alone, (size_t[]){count, count}, true);
    return e;
}

static evidence unpaired_success(const matched_trials *t)
{
    evidence e = {0};
    size_t solved[SIDE_COUNT] = {0};
    double timeout[SIDE_COUNT] = {INFINITY, INFINITY};
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        for (size_t i = 0; i < t->count[s]; i++) {
            solved[s] += trial_solved(t->all[s][i]);
            timeout[s] = fmin(timeout[s], timeout_seconds(t->all[s][i], CLOCKS_QUIET));
        }
        e.typical[s] = (double)solved[s] / (double)t->count[s];
    }
    e.depends_on_clock = isfinite(timeout[OLD]) || isfinite(timeout[NEW]);

    /* The side that is ahead loses the solved trials that were close to the other's timeout, until the two
     * rates are level. The 1e-9 keeps rounding from raising a whole number. */
    const run_side ahead = e.typical[NEW] > e.typical[OLD] ? NEW : OLD;
    const run_side behind = other_side(ahead);
    const size_t level = (size_t)ceil(e.typical[behind] * (double)t->count[ahead] - 1e-9);
    for (size_t i = 0; i < t->count[ahead] && solved[ahead] > level; i++) {
        const trial_ref trial = t->all[ahead][i];
        solved[ahead] -=
            trial_solved(trial) && was_close(trial, timeout[behind], t->all[behind]->cell, CLOCKS_QUIET);
    }
    e.change = difference_of_shares(solved, t->count, false);
    return e;
}

evidence success_evidence(const matched_trials *t, clock_trust trust)
{
    return trials_are_paired(t) ? paired_success(t, trust) : unpaired_success(t);
}

/* ---- Amounts ---- */

static bool is_time(metric_index metric)
{
    return metric == METRIC_SECONDS || metric == METRIC_CPU_SECONDS;
}

/* NaN if the trial has none to compare. One that gives up early has saved nothing. */
static double log_amount(trial_ref t, metric_index metric)
{
    const double value = trial_value(t, metric);
    if (trial_ending(t) == ENDED_BADLY || isnan(value) || (metric == METRIC_PATH_LENGTH && !trial_solved(t)))
        return NAN;
    if (is_time(metric) || metric == METRIC_PATH_LENGTH)
        return value > 0 ? log(value) : NAN;
    return log(fmax(value, 1));
}

/* The log amount at which a trial was censored, beyond which its pair cannot be compared; or infinity. */
static double censoring_point(trial_ref t, const result_cell *other, metric_index metric)
{
    const double amount = log_amount(t, metric);
    return metric != METRIC_PATH_LENGTH && !isnan(amount) && trial_is_censored(t, other) ? amount : INFINITY;
}

static double pair_censoring_point(const trial_pair *p, metric_index metric)
{
    return fmin(censoring_point(p->of[OLD], p->of[NEW].cell, metric),
                censoring_point(p->of[NEW], p->of[OLD].cell, metric));
}

/* NaN if either side has no amount. */
static double log_ratio(const trial_pair *p, metric_index metric)
{
    const double before = log_amount(p->of[OLD], metric);
    const double after = log_amount(p->of[NEW], metric);
    const double censored_at = pair_censoring_point(p, metric);
    return isnan(before) || isnan(after) ? NAN : fmin(after, censored_at) - fmin(before, censored_at);
}

static bool path_depends_on_clock(trial_ref t, metric_index metric)
{
    return metric == METRIC_PATH_LENGTH && trial_solved(t) && trial_ending(t) == ENDED_BY_CLOCK;
}

/* One side then did more of the search, and an iteration's cost changes as a search goes on. */
static bool cut_by_unlike_budgets(const trial_pair *p, metric_index metric)
{
    return isfinite(pair_censoring_point(p, metric)) &&
           budgets_differ(&p->of[OLD].cell->budget, &p->of[NEW].cell->budget);
}

/* All of a paired amount's evidence but the change. */
static evidence paired_levels(const matched_trials *t, size_t count, metric_index metric, bool like_work_only)
{
    evidence e = {.depends_on_clock = is_time(metric)};
    double used = 0;
    for (const trial_pair *p = t->pairs; p < t->pairs + count; p++) {
        const double amounts[] = {log_amount(p->of[OLD], metric), log_amount(p->of[NEW], metric)};
        if (isnan(amounts[OLD] + amounts[NEW]) || (like_work_only && cut_by_unlike_budgets(p, metric)))
            continue;
        used++;
        e.is_censored |= !like_work_only && isfinite(pair_censoring_point(p, metric));
        for (run_side s = OLD; s < SIDE_COUNT; s++) {
            e.typical[s] += amounts[s];
            e.depends_on_clock |= path_depends_on_clock(p->of[s], metric);
        }
    }
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        e.typical[s] = exp(e.typical[s] / used);
    return e;
}

static evidence paired_amount(rb_store *scratch, const matched_trials *t, metric_index metric)
{
    evidence e = paired_levels(t, t->first_pair_count, metric, false);
    number_list ratios = {0};
    size_t rises = 0, falls = 0;
    bool is_censored = false;
    for (const trial_pair *p = t->pairs; p < t->pairs + t->first_pair_count; p++) {
        const double ratio = log_ratio(p, metric);
        if (isnan(ratio))
            continue;
        number_list_add(scratch, &ratios, ratio);
        rises += ratio > 0;
        falls += ratio < 0;
        is_censored |= ratio != 0 && isfinite(pair_censoring_point(p, metric));
    }
    e.change = difference_of_pairs(ratios, 0);
    /* Censoring biases the ratios' sizes towards the faster machine, but not their signs, so the sign test
     * must then agree. Otherwise the least p-value is that of all signs falling one way. */
    const size_t against = e.change.point > 0 ? falls : rises;
    e.change.least_p_value = binomial_cdf(is_censored ? against : 0, rises + falls, 0.5);
    return e;
}

/* Both sides are cut at the lowest censoring point of either, below which every amount is known. */
static evidence unpaired_amount(rb_store *scratch, const matched_trials *t, metric_index metric)
{
    evidence e = {.depends_on_clock = is_time(metric)};
    number_list samples[SIDE_COUNT] = {0};
    double censored_at = INFINITY;
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        for (const trial_ref *trial = t->all[s]; trial < t->all[s] + t->count[s]; trial++) {
            const double amount = log_amount(*trial, metric);
            if (!isnan(amount))
                number_list_add(scratch, &samples[s], amount);
            censored_at = fmin(censored_at, censoring_point(*trial, t->all[other_side(s)]->cell, metric));
            e.depends_on_clock |= path_depends_on_clock(*trial, metric);
        }
        e.typical[s] = exp(number_list_mean(samples[s]));
    }
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        for (size_t i = 0; i < samples[s].count; i++)
            samples[s].items[i] = fmin(samples[s].items[i], censored_at);
    e.is_censored = isfinite(censored_at);
    e.change = difference_of_samples(samples);
    return e;
}

evidence amount_evidence(const matched_trials *t, metric_index metric)
{
    rb_store scratch = {0};
    const evidence e =
        trials_are_paired(t) ? paired_amount(&scratch, t, metric) : unpaired_amount(&scratch, t, metric);
    rb_store_free(&scratch);
    return e;
}

evidence instruction_evidence(const matched_trials *t, bool same_search)
{
    if (!same_search || !trials_are_paired(t))
        return amount_evidence(t, METRIC_INSTRUCTIONS);
    double sums[SIDE_COUNT] = {0};
    double used = 0;
    for (const trial_pair *p = t->pairs; p < t->pairs + t->first_pair_count; p++) {
        const double before = trial_value(p->of[OLD], METRIC_INSTRUCTIONS);
        const double after = trial_value(p->of[NEW], METRIC_INSTRUCTIONS);
        if (isnan(before + after))
            continue;
        sums[OLD] += before;
        sums[NEW] += after;
        used++;
    }
    if (used == 0)
        return (evidence){0};
    return (evidence){.change = {.kind = DIFFERENCE_EXACT, .point = log(sums[NEW] / sums[OLD])},
                      .typical = {sums[OLD] / used, sums[NEW] / used}};
}

/* ---- Time ---- */

/* Where the clock stopped the same search at two places, it compares the times per iteration. */
static double log_time_ratio(const trial_pair *p, metric_index clock, bool same_search)
{
    if (!same_search || isinf(pair_censoring_point(p, clock)))
        return log_ratio(p, clock);
    if (cut_by_unlike_budgets(p, clock))
        return NAN;
    const double work = log_amount(p->of[NEW], METRIC_ITERATIONS) - log_amount(p->of[OLD], METRIC_ITERATIONS);
    return isnan(work) ? log_ratio(p, clock)
                       : log_amount(p->of[NEW], clock) - log_amount(p->of[OLD], clock) - work;
}

static timing paired_time(rb_store *store, rb_store *scratch, const matched_trials *t, metric_index clock,
                          bool same_search, size_t round_count)
{
    const bool by_round = round_count > 1;
    const size_t count = by_round ? round_count : RUN_BLOCKS;
    timing found = {paired_levels(t, t->pair_count, clock, same_search), RB_NEW(store, double, count)};
    double *sizes = RB_NEW(scratch, double, count);
    number_list units = {0};
    for (size_t i = 0; i < t->pair_count; i++) {
        const double ratio = log_time_ratio(&t->pairs[i], clock, same_search);
        const size_t block = by_round ? t->pairs[i].round : i * count / t->pair_count;
        if (isnan(ratio))
            continue;
        found.block_means[block] += ratio;
        sizes[block]++;
        if (!by_round)
            number_list_add(scratch, &units, ratio);
    }
    for (size_t i = 0; i < count; i++) {
        found.block_means[i] = sizes[i] > 0 ? found.block_means[i] / sizes[i] : NAN;
        if (by_round && sizes[i] > 0)
            number_list_add(scratch, &units, found.block_means[i]);
    }
    found.evidence.change = difference_of_pairs(units, by_round ? ROUNDS_TRIMMED : TRIALS_TRIMMED);
    return found;
}

timing time_evidence(rb_store *store, const matched_trials *t, metric_index clock, bool same_search,
                     size_t round_count)
{
    rb_store scratch = {0};
    const timing found = trials_are_paired(t)
                             ? paired_time(store, &scratch, t, clock, same_search, round_count)
                             : (timing){unpaired_amount(&scratch, t, clock), NULL};
    rb_store_free(&scratch);
    return found;
}
