#include "report/claims/values.h"

#include "report/cell_samples.h"
#include "stats/mean.h"

/* For each trial. A counter that the planner lacks adds nothing; NULL if it lacks them all.
 * `as_need` adds the least that an unsolved trial needs of a metric that it left empty. */
static const double *sum_values(rb_store *store, const results *r, const result_cell *c,
                                const metric_sum *sum, bool as_need)
{
    double *values = NULL;
    for (const metric_term *term = sum->terms; term < sum->terms + sum->count; term++) {
        const size_t metric = results_find_metric(r, term->name);
        if (metric == r->metric_count || (metric != r->first_path_metric && !cell_records(c, metric)))
            continue;
        const double *column =
            as_need && term->sign > 0 ? cell_values(store, r, c, metric) : c->metrics[metric];
        values = values ? values : RB_NEW(store, double, c->count);
        for (size_t i = 0; i < c->count; i++)
            values[i] += term->sign * column[i];
    }
    return values;
}

static bool is_of_solved(estimator e)
{
    return e == ESTIMATOR_MEAN_SOLVED || e == ESTIMATOR_SD_SOLVED || e == ESTIMATOR_MAX_SOLVED ||
           e == ESTIMATOR_MEDIAN_SOLVED;
}

static bool is_mean(estimator e)
{
    return e == ESTIMATOR_MEAN_SOLVED || e == ESTIMATOR_MEAN_ALL;
}

/* A maximum speaks of the trials that were run, and so is its own interval. */
static bracket largest(const double *ascending, size_t count, bool is_bound)
{
    const double least = count ? ascending[count - 1] : NAN, most = is_bound ? INFINITY : least;
    return (bracket){least, least, most, most};
}

static bracket estimate_from(const sample *s, estimator e, double limit)
{
    switch (e) {
    case ESTIMATOR_MEDIAN:
    case ESTIMATOR_MEDIAN_SOLVED:
        return sample_median_range(s, sample_quantile_estimate(s, 0.5));
    case ESTIMATOR_MEAN_SOLVED:
        /* With none solved there is no such mean, but any that a larger budget gave would be higher. */
        return bracket_of(s->solved_count ? sample_mean_of_solved(s) : sample_mean_of_all(s));
    case ESTIMATOR_MEAN_ALL:
        return bracket_of(sample_mean_of_all(s));
    case ESTIMATOR_MEAN_RESTRICTED:
        return sample_mean_restricted(s, limit);
    case ESTIMATOR_SD_SOLVED: {
        const estimate deviation = deviation_estimate(s->solved, s->solved_count);
        return bracket_of(s->scene_count ? estimate_of(deviation.point.value, NAN, NAN) : deviation);
    }
    case ESTIMATOR_MAX:
        return largest(s->least, s->count, s->solved_count < s->count);
    case ESTIMATOR_MAX_SOLVED:
        return largest(s->solved, s->solved_count, false);
    case ESTIMATOR_SUCCESS_RATE:
    case ESTIMATOR_COUNT:
        break;
    }
    return BRACKET_ABSENT;
}

static sampling sampling_of(const quantity *q)
{
    for (size_t i = 0; i < q->top.count; i++)
        if (sampling_of_metric(q->top.terms[i].name) == SAMPLE_COSTS)
            return is_of_solved(q->estimator) ? SAMPLE_SOLVED : SAMPLE_COSTS;
    if (q->estimator == ESTIMATOR_MEDIAN_SOLVED)
        return SAMPLE_SOLVED;
    return is_mean(q->estimator) ? SAMPLE_SPENT : SAMPLE_NEEDS;
}

static bracket sum_value(rb_store *store, const results *r, const quantity *q, cell_group scenes,
                         double limit)
{
    const sampling how = sampling_of(q);
    sample *each = RB_NEW(store, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        each[i] =
            cell_sample_of(store, scenes.cells[i], sum_values(store, r, scenes.cells[i], &q->top, true), how);
    const sample all = sample_pooled(store, each, scenes.count);
    return estimate_from(&all, q->estimator, limit);
}

/* ---- Shares. They describe the work that was done, so no trial is censored. ---- */

typedef struct pairs {
    double *top, *bottom;
    size_t count;
} pairs;

static pairs pairs_of(rb_store *store, const results *r, const quantity *q, const result_cell *c)
{
    const double *top = sum_values(store, r, c, &q->top, false),
                 *bottom = sum_values(store, r, c, &q->bottom, false);
    pairs p = {.top = RB_NEW(store, double, c->count), .bottom = RB_NEW(store, double, c->count)};
    for (size_t i = 0; i < c->count && top && bottom; i++) {
        if (isnan(top[i] + bottom[i]) || (is_of_solved(q->estimator) && c->status[i] != RB_SOLVED))
            continue;
        p.top[p.count] = top[i];
        p.bottom[p.count++] = bottom[i];
    }
    return p;
}

/* As for a median, it takes six trials on one side of 1 to show that side. */
enum { FEWEST_TO_SHOW_A_PART = 6 };

static bracket ratio_of_totals(const double *top, const double *bottom, size_t count)
{
    bracket ratio = bracket_of(ratio_of_paired_means(top, bottom, count));
    bool is_part = count >= FEWEST_TO_SHOW_A_PART && !bracket_is_absent(ratio);
    for (size_t i = 0; i < count; i++)
        is_part &= top[i] >= 0 && top[i] <= bottom[i];
    if (is_part)
        ratio.high = fmin(ratio.high, 1);
    return ratio;
}

static bracket share_of_totals(rb_store *store, const pairs *scenes, size_t count)
{
    if (count == 1)
        return ratio_of_totals(scenes->top, scenes->bottom, scenes->count);
    double *top = RB_NEW(store, double, count), *bottom = RB_NEW(store, double, count);
    for (size_t scene = 0; scene < count; scene++) {
        for (size_t i = 0; i < scenes[scene].count; i++) {
            top[scene] += scenes[scene].top[i];
            bottom[scene] += scenes[scene].bottom[i];
        }
    }
    return ratio_of_totals(top, bottom, count);
}

static sample sample_of_shares(rb_store *store, const pairs *p)
{
    observation *shares = RB_NEW(store, observation, p->count);
    size_t count = 0;
    for (size_t i = 0; i < p->count; i++)
        if (p->bottom[i] != 0)
            shares[count++] = (observation){p->top[i] / p->bottom[i], END_SOLVED};
    return sample_of(store, shares, count);
}

static bracket share_value(rb_store *store, const results *r, const quantity *q, cell_group scenes)
{
    pairs *each = RB_NEW(store, pairs, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        each[i] = pairs_of(store, r, q, scenes.cells[i]);
    if (is_mean(q->estimator))
        return share_of_totals(store, each, scenes.count);
    sample *shares = RB_NEW(store, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        shares[i] = sample_of_shares(store, &each[i]);
    const sample all = sample_pooled(store, shares, scenes.count);
    return estimate_from(&all, q->estimator, INFINITY);
}

double quantity_limit(const quantity *q, cell_group scenes, cell_group rivals)
{
    if (q->estimator != ESTIMATOR_MEAN_RESTRICTED)
        return INFINITY;
    return fmin(group_limit(scenes, q->top.terms->name), group_limit(rivals, q->top.terms->name));
}

bracket quantity_value(const results *r, const quantity *q, cell_group scenes, cell_group rivals)
{
    if (q->estimator == ESTIMATOR_SUCCESS_RATE)
        return bracket_of(group_success(scenes));
    rb_store scratch = {0};
    const bracket value = q->bottom.count
                              ? share_value(&scratch, r, q, scenes)
                              : sum_value(&scratch, r, q, scenes, quantity_limit(q, scenes, rivals));
    rb_store_free(&scratch);
    return value;
}
