#include "stats/proportion.h"

#include <assert.h>

#include "base/store.h"
#include "stats/distributions.h"
#include "stats/gaffke.h"

estimate clopper_pearson(double hits, double trials, double tail)
{
    assert(hits >= 0 && hits <= trials);
    const double misses = trials - hits;
    return estimate_of(hits / trials, hits > 0 ? beta_quantile(tail, hits, misses + 1) : 0,
                       misses > 0 ? beta_quantile(1 - tail, hits + 1, misses) : 1);
}

estimate rate_estimate(double rate, double trials)
{
    estimate e = clopper_pearson(rate * trials, trials, INTERVAL_TAIL);
    e.point.value = rate; /* rate * trials / trials may differ in its last bit */
    return e;
}

estimate proportion_estimate(size_t successes, size_t trials)
{
    return trials ? rate_estimate((double)successes / (double)trials, (double)trials) : no_estimate();
}

static binomial_count total_of(const binomial_count *scenes, size_t count)
{
    binomial_count total = {0};
    for (size_t i = 0; i < count; i++) {
        total.hits += scenes[i].hits;
        total.trials += scenes[i].trials;
    }
    return total;
}

static unit_totals hits_over_trials(rb_store *store, const binomial_count *scenes, size_t count)
{
    double *hits = RB_NEW(store, double, count), *trials = RB_NEW(store, double, count), largest = 0;
    for (size_t i = 0; i < count; i++) {
        hits[i] = (double)scenes[i].hits;
        trials[i] = (double)scenes[i].trials;
        largest = fmax(largest, trials[i]);
    }
    return (unit_totals){
        .numerators = hits, .denominators = trials, .count = count, .largest_denominator = largest};
}

estimate proportion_over_scenes(const binomial_count *scenes, size_t count)
{
    const binomial_count total = total_of(scenes, count);
    if (total.trials == 0)
        return no_estimate();
    rb_store scratch = {0};
    binomial_count *missed = RB_NEW(&scratch, binomial_count, count);
    for (size_t i = 0; i < count; i++)
        missed[i] = (binomial_count){scenes[i].trials - scenes[i].hits, scenes[i].trials};
    const unit_totals hits = hits_over_trials(&scratch, scenes, count);
    const unit_totals misses = hits_over_trials(&scratch, missed, count);
    const estimate rate = estimate_of((double)total.hits / (double)total.trials, gaffke_lower_bound(&hits),
                                      1 - gaffke_lower_bound(&misses));
    rb_store_free(&scratch);
    return rate;
}

bool proportion_exceeds(const binomial_count *scenes, size_t count, double rate)
{
    rb_store scratch = {0};
    const unit_totals hits = hits_over_trials(&scratch, scenes, count);
    const bool above = gaffke_exceeds(&hits, rate);
    rb_store_free(&scratch);
    return above;
}

/* Gaffke's bound on hits over hits. Its worst-case scene is one where `top` always misses and `bottom` never.
 */
static double lowest_ratio(const binomial_count *top, const binomial_count *bottom, size_t count)
{
    rb_store scratch = {0};
    unit_totals units = hits_over_trials(&scratch, bottom, count);
    units.denominators = units.numerators;
    units.numerators = hits_over_trials(&scratch, top, count).numerators;
    const double ratio_of_hits = gaffke_lower_bound(&units);
    rb_store_free(&scratch);
    return ratio_of_hits * (double)total_of(bottom, count).trials / (double)total_of(top, count).trials;
}

bracket proportion_ratio_over_scenes(const binomial_count *top, const binomial_count *bottom, size_t count)
{
    const binomial_count above = total_of(top, count), below = total_of(bottom, count);
    if (above.trials == 0 || below.trials == 0)
        return BRACKET_ABSENT;
    if (above.hits == 0 && below.hits == 0)
        return BRACKET_UNKNOWN;
    const double ratio =
        ((double)above.hits / (double)above.trials) / ((double)below.hits / (double)below.trials);
    return (bracket){lowest_ratio(top, bottom, count), ratio, ratio, 1 / lowest_ratio(bottom, top, count)};
}
