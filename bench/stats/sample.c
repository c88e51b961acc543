#include "stats/sample.h"

#include "stats/distributions.h"
#include "stats/gaffke.h"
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

static size_t count_up_to(const double *ascending, size_t count, double value)
{
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (ascending[middle] <= value)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* Which trials count toward a quantile's lying on one side of a value. */
typedef enum trial_side {
    NEEDS_AT_LEAST, /* surely the value or more */
    NEEDS_AT_MOST,  /* surely the value or less */
    MAY_NEED_AT_MOST,
} trial_side;

static size_t count_on_side(const sample *s, trial_side side, double value)
{
    if (side == NEEDS_AT_LEAST)
        return s->count - count_up_to(s->least, s->count, nextafter(value, -INFINITY));
    return side == NEEDS_AT_MOST ? count_up_to(s->solved, s->solved_count, value)
                                 : count_up_to(s->least, s->count, value);
}

/* Inverts the test of a rate over scenes, as the ranks of a single scene invert the binomial test. It gives
 * the first rank at which more than `share` of the trials are shown to be on that side; or for
 * NEEDS_AT_LEAST, the first at which they no longer are. */
static size_t rank_over_scenes(const sample *s, trial_side side, double share)
{
    rb_store scratch = {0};
    tally *on_side = RB_NEW(&scratch, tally, s->scene_count);
    const double *values = side == NEEDS_AT_MOST ? s->solved : s->least;
    size_t low = 0, high = side == NEEDS_AT_MOST ? s->solved_count : s->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        for (size_t i = 0; i < s->scene_count; i++)
            on_side[i] = (tally){count_on_side(&s->scenes[i], side, values[middle]), s->scenes[i].count};
        if (proportion_exceeds(on_side, s->scene_count, share) == (side == NEEDS_AT_LEAST))
            low = middle + 1;
        else
            high = middle;
    }
    rb_store_free(&scratch);
    return low;
}

static amount interval_bottom(const sample *s, double share)
{
    const size_t below =
        s->scene_count ? rank_over_scenes(s, NEEDS_AT_LEAST, 1 - share) : surely_below(s->count, share);
    if (below == 0)
        return (amount){0, false};
    /* Of tied ranks the first says whether any solved trial had this value. */
    const double value = s->least[below - 1];
    return need_at(s, s->scene_count ? s->count - count_on_side(s, NEEDS_AT_LEAST, value) : below - 1);
}

static size_t rank_above(const sample *s, trial_side side, double share)
{
    return s->scene_count ? rank_over_scenes(s, side, share) : s->count - surely_below(s->count, 1 - share);
}

static amount interval_top(const sample *s, double share)
{
    const size_t among_solved = rank_above(s, NEEDS_AT_MOST, share);
    if (among_solved < s->solved_count)
        return (amount){s->solved[among_solved], false};
    const size_t rank = rank_above(s, MAY_NEED_AT_MOST, share);
    const double least = s->least[rank < s->count ? rank : s->count - 1];
    return (amount){least, isfinite(least)};
}

estimate sample_quantile_estimate(const sample *s, double share)
{
    if (s->count == 0)
        return no_estimate();
    return (estimate){sample_quantile(s, share), interval_bottom(s, share), interval_top(s, share)};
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

/* ---- The restricted mean ---- */

/* For each trial, or each scene if they are pooled: the least and most that its needs come to, and its size.
 */
typedef struct restricted_totals {
    double *least, *most, *sizes;
    size_t count;
    double largest_size;
} restricted_totals;

static void add_restricted(restricted_totals *t, const sample *s, double limit, bool as_one_unit)
{
    for (size_t rank = 0; rank < s->count; rank++) {
        t->count += rank == 0 || !as_one_unit;
        const size_t last = t->count - 1;
        t->least[last] += fmin(s->least[rank], limit);
        t->most[last] += fmin(most_at(s, rank), limit);
        t->largest_size = fmax(t->largest_size, ++t->sizes[last]);
    }
}

bracket sample_mean_restricted(const sample *s, double limit)
{
    if (s->count == 0 || (isinf(limit) && s->solved_count < s->count))
        return bracket_of(sample_mean_of_all(s));
    rb_store scratch = {0};
    const size_t units = s->scene_count ? s->scene_count : s->count;
    restricted_totals t = {.least = RB_NEW(&scratch, double, units),
                           .most = RB_NEW(&scratch, double, units),
                           .sizes = RB_NEW(&scratch, double, units)};
    if (s->scene_count == 0)
        add_restricted(&t, s, limit, false);
    for (size_t i = 0; i < s->scene_count; i++)
        add_restricted(&t, &s->scenes[i], limit, true);
    const estimate most = ratio_of_paired_means(t.most, t.sizes, t.count);
    const bracket mean = {.low =
                              gaffke_lower_bound(&(unit_totals){t.least, t.sizes, t.count, t.largest_size}),
                          .least = fmin(ratio_of_paired_means(t.least, t.sizes, t.count).point.value, limit),
                          .most = fmin(most.point.value, limit),
                          .high = fmin(most.high.value, limit)};
    rb_store_free(&scratch);
    return mean;
}
