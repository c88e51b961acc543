#include "stats/sample.h"

#include "stats/distributions.h"
#include "stats/mean.h"
#include "stats/order.h"
#include "stats/proportion.h"

/* `all` has room for `more` at its start, and is ascending after that. */
static void merge_below(double *all, size_t count, const double *more, size_t more_count)
{
    for (size_t to = 0, taken = 0, kept = more_count; taken < more_count; to++)
        all[to] = kept < count && all[kept] < more[taken] ? all[kept++] : more[taken++];
}

sample sample_of(rb_store *store, const observation *observations, size_t count)
{
    double *least = RB_NEW(store, double, count);
    double *solved = RB_NEW(store, double, count);
    size_t solved_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (observations[i].end == END_SOLVED)
            solved[solved_count++] = observations[i].spent;
        else
            least[count - 1 - (i - solved_count)] =
                observations[i].end == END_NEVER ? INFINITY : observations[i].spent;
    }
    sort_ascending(solved, solved_count);
    if (solved_count < count) {
        sort_ascending(least + solved_count, count - solved_count);
        merge_below(least, count, solved, solved_count);
    }
    return (sample){.least = solved_count < count ? least : solved,
                    .count = count,
                    .solved = solved,
                    .solved_count = solved_count};
}

sample sample_pooled(rb_store *store, const sample *scenes, size_t count)
{
    if (count == 1)
        return *scenes;
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += scenes[i].count;
    double *least = RB_NEW(store, double, total), *solved = RB_NEW(store, double, total);
    sample all = {.least = least, .solved = solved, .scenes = scenes, .scene_count = count};
    for (const sample *s = scenes; s < scenes + count; s++) {
        for (size_t i = 0; i < s->count; i++)
            least[all.count++] = s->least[i];
        for (size_t i = 0; i < s->solved_count; i++)
            solved[all.solved_count++] = s->solved[i];
    }
    sort_ascending(least, all.count);
    sort_ascending(solved, all.solved_count);
    return all;
}

/* ---- Quantiles ---- */

/* The most that the need of this rank (from 0) can be. */
static double most_at(const sample *s, size_t rank)
{
    return rank < s->solved_count ? s->solved[rank] : INFINITY;
}

static amount need_at(const sample *s, size_t rank)
{
    return (amount){s->least[rank], s->least[rank] < most_at(s, rank)};
}

amount sample_quantile(const sample *s, double share)
{
    if (s->count == 0)
        return (amount){NAN, false};
    const double position = share * (double)(s->count - 1);
    const amount below = need_at(s, (size_t)floor(position));
    const amount above = need_at(s, (size_t)ceil(position));
    if (isinf(above.value))
        return above;
    return (amount){below.value + (position - floor(position)) * (above.value - below.value),
                    below.is_bound || above.is_bound};
}

/* The largest r such that, but for one tail's chance, r or more of the trials fall below the quantile. */
static size_t search_surely_below(size_t count, double share)
{
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (binomial_cdf(middle, count, share) <= INTERVAL_TAIL)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The same, remembered: every cell and metric asks for the ranks of the same three quartiles. */
static size_t surely_below(size_t count, double share)
{
    typedef struct answer {
        size_t count, rank;
        double share;
    } answer;
    static _Thread_local answer remembered[256];
    answer *slot = &remembered[(4 * count + (size_t)(4 * share)) % RB_COUNT_OF(remembered)];
    if (slot->count != count || slot->share != share)
        *slot = (answer){count, search_surely_below(count, share), share};
    return slot->rank;
}

/* The independent trials that a sample is worth, judged by how unevenly its scenes fall below a quantile. */
static size_t worth_at(const sample *s, double share)
{
    if (s->scene_count == 0)
        return s->count;
    rb_store scratch = {0};
    const double quantile = sample_quantile(s, share).value;
    tally *below = RB_NEW(&scratch, tally, s->scene_count);
    for (size_t i = 0; i < s->scene_count; i++) {
        const sample *scene = &s->scenes[i];
        below[i].trials = scene->count;
        while (below[i].hits < scene->count && scene->least[below[i].hits] <= quantile)
            below[i].hits++;
    }
    const size_t worth = (size_t)effective_trials(below, s->scene_count);
    rb_store_free(&scratch);
    return worth ? worth : 1;
}

/* The rank that surely_below gives among `worth` trials, carried over to all `count` (Woodruff 1952). */
static size_t rank_below(size_t count, size_t worth, double share)
{
    return surely_below(worth, share) * count / worth;
}

static amount interval_top(const sample *s, size_t worth, double share)
{
    const size_t above = rank_below(s->count, worth, 1 - share);
    if (above == 0) {
        const double largest = s->least[s->count - 1];
        return (amount){largest, isfinite(largest)};
    }
    const size_t rank = s->count - above;
    return rank < s->solved_count ? (amount){s->solved[rank], false} : need_at(s, rank);
}

estimate sample_quantile_estimate(const sample *s, double share)
{
    if (s->count == 0)
        return no_estimate();
    const size_t worth = worth_at(s, share);
    const size_t below = rank_below(s->count, worth, share);
    return (estimate){sample_quantile(s, share), below ? need_at(s, below - 1) : (amount){0, false},
                      interval_top(s, worth, share)};
}

bracket sample_median_range(const sample *s, estimate median)
{
    bracket range = bracket_of(median);
    if (median.point.is_bound)
        range.most = (most_at(s, (s->count - 1) / 2) + most_at(s, s->count / 2)) / 2;
    return range;
}

bracket median_of_brackets(const bracket *values, size_t count)
{
    if (count == 0)
        return bracket_of(no_estimate());
    rb_store scratch = {0};
    double *least = RB_NEW(&scratch, double, count), *most = RB_NEW(&scratch, double, count);
    for (size_t i = 0; i < count; i++) {
        least[i] = values[i].least;
        most[i] = values[i].most;
    }
    sort_ascending(least, count);
    sort_ascending(most, count);
    const size_t outside = surely_below(count, 0.5);
    const bracket median = {.low = outside ? least[outside - 1] : 0,
                            .least = median_of_sorted(least, count),
                            .most = median_of_sorted(most, count),
                            .high = outside ? most[count - outside] : INFINITY};
    rb_store_free(&scratch);
    return median;
}

/* ---- Means ---- */

static estimate mean_over_scenes(const sample *s, bool solved_only)
{
    rb_store scratch = {0};
    double *sums = RB_NEW(&scratch, double, s->scene_count),
           *sizes = RB_NEW(&scratch, double, s->scene_count);
    size_t used = 0;
    for (const sample *scene = s->scenes; scene < s->scenes + s->scene_count; scene++) {
        const size_t size = solved_only ? scene->solved_count : scene->count;
        for (size_t i = 0; i < size; i++)
            sums[used] += solved_only ? scene->solved[i] : scene->least[i];
        if (size > 0)
            sizes[used++] = (double)size;
    }
    const estimate mean = ratio_of_paired_means(sums, sizes, used);
    rb_store_free(&scratch);
    return mean;
}

estimate sample_mean_of_solved(const sample *s)
{
    return s->scene_count ? mean_over_scenes(s, true) : mean_estimate(s->solved, s->solved_count);
}

estimate sample_mean_of_all(const sample *s)
{
    if (s->count > 0 && isinf(s->least[s->count - 1]))
        return estimate_of(INFINITY, INFINITY, INFINITY);
    estimate mean = s->scene_count ? mean_over_scenes(s, false) : mean_estimate(s->least, s->count);
    mean.point.is_bound = mean.low.is_bound = mean.high.is_bound = s->solved_count < s->count;
    return mean;
}
