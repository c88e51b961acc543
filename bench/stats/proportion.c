#include "stats/proportion.h"

#include "stats/distributions.h"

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

double effective_trials(const tally *scenes, size_t count)
{
    const tally total = total_of(scenes, count);
    const double trials = (double)total.trials, rate = (double)total.hits / trials;
    double used = 0, squares = 0;
    for (size_t i = 0; i < count; i++) {
        used += scenes[i].trials > 0;
        squares += pow((double)scenes[i].hits - rate * (double)scenes[i].trials, 2);
    }
    /* Nothing then shows how much scenes differ, so assume the worst. */
    if (used < 2 || total.hits == 0 || total.hits == total.trials)
        return used;
    if (squares == 0)
        return trials;
    const double variance = used / (used - 1) * squares / (trials * trials);
    const double few_scenes = pow(NORMAL_QUANTILE / student_quantile(1 - INTERVAL_TAIL, used - 1), 2);
    return fmin(trials, fmax(used, few_scenes * rate * (1 - rate) / variance));
}

estimate proportion_over_scenes(const tally *scenes, size_t count)
{
    const tally total = total_of(scenes, count);
    if (total.trials == 0)
        return no_estimate();
    return rate_estimate((double)total.hits / (double)total.trials, effective_trials(scenes, count));
}
