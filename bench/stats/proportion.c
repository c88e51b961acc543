#include "stats/proportion.h"

#include "base/store.h"
#include "stats/distributions.h"
#include "stats/gaffke.h"

estimate clopper_pearson(double hits, double trials, double tail)
{
    const double misses = trials - hits;
    return estimate_of(hits / trials, hits > 0 ? beta_quantile(tail, hits, misses + 1) : 0,
                       misses > 0 ? beta_quantile(1 - tail, hits + 1, misses) : 1);
}

estimate rate_estimate(double rate, double trials)
{
    estimate e = clopper_pearson(rate * trials, trials, INTERVAL_TAIL);
    e.point.value = rate; /* to the last bit */
    return e;
}

estimate proportion_estimate(size_t successes, size_t trials)
{
    return trials ? rate_estimate((double)successes / (double)trials, (double)trials) : no_estimate();
}

static tally total_of(const tally *scenes, size_t count)
{
    tally total = {0};
    for (size_t i = 0; i < count; i++) {
        total.hits += scenes[i].hits;
        total.trials += scenes[i].trials;
    }
    return total;
}

static unit_totals hits_over_trials(rb_store *store, const tally *scenes, size_t count)
{
    double *hits = RB_NEW(store, double, count), *trials = RB_NEW(store, double, count), largest = 0;
    for (size_t i = 0; i < count; i++) {
        hits[i] = (double)scenes[i].hits;
        trials[i] = (double)scenes[i].trials;
        largest = fmax(largest, trials[i]);
    }
    return (unit_totals){hits, trials, count, largest};
}

estimate proportion_over_scenes(const tally *scenes, size_t count)
{
    const tally total = total_of(scenes, count);
    if (total.trials == 0)
        return no_estimate();
    rb_store scratch = {0};
    tally *missed = RB_NEW(&scratch, tally, count);
    for (size_t i = 0; i < count; i++)
        missed[i] = (tally){scenes[i].trials - scenes[i].hits, scenes[i].trials};
    const unit_totals hits = hits_over_trials(&scratch, scenes, count);
    const unit_totals misses = hits_over_trials(&scratch, missed, count);
    const estimate rate = estimate_of((double)total.hits / (double)total.trials, gaffke_lower_bound(&hits),
                                      1 - gaffke_lower_bound(&misses));
    rb_store_free(&scratch);
    return rate;
}

bool proportion_exceeds(const tally *scenes, size_t count, double rate)
{
    rb_store scratch = {0};
    const unit_totals hits = hits_over_trials(&scratch, scenes, count);
    const bool above = gaffke_exceeds(&hits, rate);
    rb_store_free(&scratch);
    return above;
}

/* The unseen scene is one where the top always misses and the bottom always hits. */
static double lowest_ratio(const tally *top, const tally *bottom, size_t count)
{
    rb_store scratch = {0};
    const unit_totals above = hits_over_trials(&scratch, top, count);
    const unit_totals below = hits_over_trials(&scratch, bottom, count);
    const double ratio_of_hits =
        gaffke_lower_bound(&(unit_totals){above.top, below.top, count, below.largest_bottom});
    rb_store_free(&scratch);
    return ratio_of_hits * (double)total_of(bottom, count).trials / (double)total_of(top, count).trials;
}

bracket proportion_ratio_over_scenes(const tally *top, const tally *bottom, size_t count)
{
    const tally above = total_of(top, count), below = total_of(bottom, count);
    if (above.trials == 0 || below.trials == 0)
        return bracket_of(no_estimate());
    if (above.hits == 0 && below.hits == 0)
        return (bracket){0, 0, INFINITY, INFINITY};
    const double ratio =
        ((double)above.hits / (double)above.trials) / ((double)below.hits / (double)below.trials);
    return (bracket){lowest_ratio(top, bottom, count), ratio, ratio, 1 / lowest_ratio(bottom, top, count)};
}
