#include "stats/sample.h"

#include <assert.h>

#include "stats/distributions.h"
#include "stats/gaffke.h"
#include "stats/mean.h"
#include "stats/order.h"
#include "stats/proportion.h"

/* Merges `more` into `all`, in place. `all` has room for it at its start, and is ascending after that. */
static void merge_in(double *all, size_t count, const double *more, size_t more_count)
{
    size_t next_own = more_count, next_more = 0;
    for (size_t to = 0; next_more < more_count; to++) {
        const bool own_first = next_own < count && all[next_own] < more[next_more];
        all[to] = own_first ? all[next_own++] : more[next_more++];
    }
}

sample sample_of(rb_store *store, const observation *observations, size_t count)
{
    double *least = RB_NEW(store, double, count), *solved = RB_NEW(store, double, count);
    size_t solved_count = 0, first_unsolved = count;
    for (const observation *o = observations; o < observations + count; o++) {
        if (o->end == END_SOLVED)
            solved[solved_count++] = o->spent;
        else
            least[--first_unsolved] = o->end == END_NEVER ? INFINITY : o->spent;
    }
    sort_ascending(solved, solved_count);
    sort_ascending(least + first_unsolved, count - first_unsolved);
    merge_in(least, count, solved, solved_count);
    assert(is_ascending(least, count)); /* fails if a value is NaN */
    return (sample){.least = least, .count = count, .solved = solved, .solved_count = solved_count};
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
    assert(rank < s->count);
    return (amount){s->least[rank], s->least[rank] < most_at(s, rank)};
}

amount sample_quantile(const sample *s, double level)
{
    assert(level >= 0 && level <= 1);
    if (s->count == 0)
        return exactly(NAN);
    const double position = level * (double)(s->count - 1);
    const amount below = need_at(s, (size_t)floor(position));
    const amount above = need_at(s, (size_t)ceil(position));
    if (isinf(above.value))
        return above;
    return (amount){below.value + (position - floor(position)) * (above.value - below.value),
                    below.is_bound || above.is_bound};
}

/* The rank, from 1, of the order statistic that is the quantile's lower confidence limit, or 0 if there is
 * none. The number of trials below the quantile is binomial, so this bisects the binomial distribution. */
static size_t search_confidence_rank(size_t count, double level)
{
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (binomial_cdf(middle, count, level) <= INTERVAL_TAIL)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The same, memoised: every cell and metric asks for the ranks of the same three quartiles. */
static size_t confidence_rank(size_t count, double level)
{
    typedef struct cached_rank {
        size_t count, rank;
        double level;
    } cached_rank;
    static _Thread_local cached_rank cache[256];
    cached_rank *slot = &cache[(4 * count + (size_t)(4 * level)) % RB_COUNT_OF(cache)];
    if (slot->count != count || slot->level != level)
        *slot = (cached_rank){count, search_confidence_rank(count, level), level};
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

/* Inverts the test of a proportion over scenes, as confidence_rank inverts the binomial test. Gives the first
 * rank at which significantly more than `level` of the trials are on that side of its value. For
 * NEEDS_AT_LEAST, which holds at low ranks, it gives the first at which they no longer are. */
static size_t rank_over_scenes(const sample *s, trial_side side, double level)
{
    rb_store scratch = {0};
    binomial_count *on_side = RB_NEW(&scratch, binomial_count, s->scene_count);
    const double *values = side == NEEDS_AT_MOST ? s->solved : s->least;
    size_t low = 0, high = side == NEEDS_AT_MOST ? s->solved_count : s->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        for (size_t i = 0; i < s->scene_count; i++)
            on_side[i] =
                (binomial_count){count_on_side(&s->scenes[i], side, values[middle]), s->scenes[i].count};
        const bool significant = proportion_exceeds(on_side, s->scene_count, level);
        if (side == NEEDS_AT_LEAST ? significant : !significant)
            low = middle + 1;
        else
            high = middle;
    }
    rb_store_free(&scratch);
    return low;
}

static amount lower_limit(const sample *s, double level)
{
    const size_t below =
        s->scene_count ? rank_over_scenes(s, NEEDS_AT_LEAST, 1 - level) : confidence_rank(s->count, level);
    if (below == 0)
        return exactly(s->least[0] < 0 ? -INFINITY : 0);
    /* Among tied ranks, the first shows whether any solved trial had this value. */
    const double value = s->least[below - 1];
    return need_at(s, s->scene_count ? s->count - count_on_side(s, NEEDS_AT_LEAST, value) : below - 1);
}

static size_t rank_above(const sample *s, trial_side side, double level)
{
    return s->scene_count ? rank_over_scenes(s, side, level)
                          : s->count - confidence_rank(s->count, 1 - level);
}

/* It is known if enough trials are solved to reach its rank. Otherwise it is a bound. */
static amount upper_limit(const sample *s, double level)
{
    const size_t among_solved = rank_above(s, NEEDS_AT_MOST, level);
    if (among_solved < s->solved_count)
        return exactly(s->solved[among_solved]);
    const size_t rank = rank_above(s, MAY_NEED_AT_MOST, level);
    const double least = s->least[rank < s->count ? rank : s->count - 1];
    return (amount){least, isfinite(least)};
}

estimate sample_quantile_estimate(const sample *s, double level)
{
    if (s->count == 0)
        return no_estimate();
    return (estimate){sample_quantile(s, level), lower_limit(s, level), upper_limit(s, level)};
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
        return BRACKET_ABSENT;
    rb_store scratch = {0};
    double *least = RB_NEW(&scratch, double, count), *most = RB_NEW(&scratch, double, count);
    for (size_t i = 0; i < count; i++) {
        least[i] = values[i].least;
        most[i] = values[i].most;
    }
    sort_ascending(least, count);
    sort_ascending(most, count);
    const size_t outside = confidence_rank(count, 0.5);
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

/* For each unit (a trial, or a scene if pooled): the least and most that its needs sum to, and its trials. */
typedef struct restricted_totals {
    double *least, *most, *sizes;
    size_t count;
    double largest_size;
} restricted_totals;

static void add_restricted(restricted_totals *t, const sample *s, double limit, bool as_one_unit)
{
    for (size_t rank = 0; rank < s->count; rank++) {
        if (rank == 0 || !as_one_unit)
            t->count++;
        const size_t last = t->count - 1;
        t->least[last] += fmin(s->least[rank], limit);
        t->most[last] += fmin(most_at(s, rank), limit);
        t->sizes[last]++;
        t->largest_size = fmax(t->largest_size, t->sizes[last]);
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
    const unit_totals least = {.numerators = t.least,
                               .denominators = t.sizes,
                               .count = t.count,
                               .largest_denominator = t.largest_size};
    const bracket mean = {.low = gaffke_lower_bound(&least),
                          .least = fmin(ratio_of_paired_means(t.least, t.sizes, t.count).point.value, limit),
                          .most = fmin(most.point.value, limit),
                          .high = fmin(most.high.value, limit)};
    rb_store_free(&scratch);
    return mean;
}
