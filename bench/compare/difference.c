#include "compare/difference.h"

#include <assert.h>
#include <math.h>

#include "stats/distributions.h"
#include "stats/order.h"
#include "stats/proportion.h"

void number_list_add(rb_store *store, number_list *list, double number)
{
    *RB_APPEND(store, list->items, list->count) = number;
}

double number_list_mean(number_list list)
{
    /* Summed about the first, so that equal numbers have exactly their own mean. */
    double sum = 0;
    for (size_t i = 0; i < list.count; i++)
        sum += list.items[i] - list.items[0];
    return list.count ? list.items[0] + sum / (double)list.count : NAN;
}

double number_list_median(number_list list)
{
    sort_ascending(list.items, list.count);
    return median_of_sorted(list.items, list.count);
}

double number_list_deviation(number_list list)
{
    const double mean = number_list_mean(list);
    double squares = 0;
    for (size_t i = 0; i < list.count; i++)
        squares += (list.items[i] - mean) * (list.items[i] - mean);
    return list.count > 1 ? sqrt(squares / (double)(list.count - 1)) : NAN;
}

difference difference_of_pairs(number_list differences, double trimmed)
{
    assert(trimmed >= 0 && trimmed < 0.5);
    const size_t count = differences.count;
    double *items = differences.items;
    if (count == 0)
        return (difference){0};
    sort_ascending(items, count);
    const bool is_identity = items[0] == 0 && items[count - 1] == 0;
    const size_t cut = (size_t)(trimmed * (double)count);
    const size_t kept = count - 2 * cut;
    for (size_t i = 0; i < cut; i++) {
        items[i] = items[cut];
        items[count - 1 - i] = items[count - 1 - cut];
    }
    const double error = number_list_deviation(differences) * sqrt((double)count) / (double)kept;
    return (difference){.kind = DIFFERENCE_OF_MEANS,
                        .point = number_list_mean((number_list){items + cut, kept}),
                        .is_identity = is_identity,
                        .error = isnan(error) ? INFINITY : error,
                        .degrees_of_freedom = (double)kept - 1};
}

difference difference_of_samples(const number_list samples[SIDE_COUNT])
{
    if (samples[OLD].count == 0 || samples[NEW].count == 0)
        return (difference){0};
    double variance = 0, spread = 0; /* for the Welch-Satterthwaite degrees of freedom */
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        const double count = (double)samples[s].count;
        const double part = pow(number_list_deviation(samples[s]), 2) / count;
        variance += part;
        spread += part * part / (count - 1);
    }
    const double olds = (double)samples[OLD].count, news = (double)samples[NEW].count;
    return (difference){.kind = DIFFERENCE_OF_MEANS,
                        .point = number_list_mean(samples[NEW]) - number_list_mean(samples[OLD]),
                        .error = isnan(variance) ? INFINITY : sqrt(variance),
                        .degrees_of_freedom = spread > 0 ? variance * variance / spread : 1,
                        /* The least p-value of a permutation test: 1 / (olds + news choose olds). */
                        .least_p_value = exp(lgamma(olds + 1) + lgamma(news + 1) - lgamma(olds + news + 1))};
}

static double share_of(const difference *d, run_side s)
{
    return (double)d->hits[s] / (double)d->tries[s];
}

difference difference_of_shares(const size_t hits[SIDE_COUNT], const size_t tries[SIDE_COUNT], bool paired)
{
    assert(hits[OLD] <= tries[OLD] && hits[NEW] <= tries[NEW]);
    difference d = {.kind = paired ? DIFFERENCE_OF_PAIRED_SHARES : DIFFERENCE_OF_SHARES,
                    .is_identity = paired && hits[OLD] + hits[NEW] == 0,
                    .hits = {hits[OLD], hits[NEW]},
                    .tries = {tries[OLD], tries[NEW]}};
    d.point = share_of(&d, NEW) - share_of(&d, OLD);
    return d;
}

static change_interval share_interval(size_t hits, size_t tries, double tail)
{
    const estimate share = clopper_pearson((double)hits, (double)tries, tail);
    return (change_interval){share.low.value, share.high.value};
}

/* Clopper-Pearson on the discordant pairs. It leaves out 0 exactly when McNemar's exact test rejects. */
static change_interval paired_shares_interval(const difference *d, double tail)
{
    const size_t unlike = d->hits[OLD] + d->hits[NEW];
    const change_interval gained = share_interval(d->hits[NEW], unlike, tail);
    const double scale = (double)unlike / (double)d->tries[NEW];
    return (change_interval){(2 * gained.low - 1) * scale, (2 * gained.high - 1) * scale};
}

/* Newcombe's interval for a difference of proportions, from each one's Clopper-Pearson interval. */
static change_interval shares_interval(const difference *d, double tail)
{
    const change_interval before = share_interval(d->hits[OLD], d->tries[OLD], tail);
    const change_interval after = share_interval(d->hits[NEW], d->tries[NEW], tail);
    return (change_interval){d->point - hypot(share_of(d, NEW) - after.low, before.high - share_of(d, OLD)),
                             d->point + hypot(after.high - share_of(d, NEW), share_of(d, OLD) - before.low)};
}

static change_interval means_interval(const difference *d, double tail)
{
    enum { MOST_DEGREES = 1000 }; /* past this, Student's quantile hardly moves and is slow to compute */
    const double degrees = fmin(d->degrees_of_freedom, MOST_DEGREES);
    double margin = d->error;
    if (margin > 0 && isfinite(margin))
        margin *= student_quantile(1 - tail, degrees);
    if (d->least_p_value > tail) /* too few trials for significance, so the interval must reach 0 */
        margin = fmax(margin, fabs(d->point));
    return (change_interval){d->point - margin, d->point + margin};
}

change_interval difference_interval(const difference *d, double tail)
{
    assert(d->kind != DIFFERENCE_ABSENT && tail > 0 && tail < 0.5);
    if (d->is_identity)
        return (change_interval){0, 0};
    if (d->kind == DIFFERENCE_EXACT)
        return (change_interval){d->point, d->point};
    if (d->kind == DIFFERENCE_OF_PAIRED_SHARES)
        return paired_shares_interval(d, tail);
    return d->kind == DIFFERENCE_OF_SHARES ? shares_interval(d, tail) : means_interval(d, tail);
}
