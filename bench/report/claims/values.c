#include "report/claims/values.h"

#include "report/cell_samples.h"
#include "stats/mean.h"

/* The sum's value in each trial. A counter that the planner lacks adds nothing; NULL if it lacks them all.
 * With `as_need`, an unsolved trial's time to a first path is the time that it searched, as in cell_values.
 */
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

/* A maximum describes only the trials that were run, so its interval is the value itself. */
static bracket largest(const double *ascending, size_t count, bool is_bound)
{
    const double least = count ? ascending[count - 1] : NAN, most = is_bound ? INFINITY : least;
    return (bracket){.low = least, .least = least, .most = most, .high = most};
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
        /* Bonett's interval assumes independent trials, so pooled scenes get none. */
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

static failure_rule failure_rule_of(const quantity *q)
{
    for (size_t i = 0; i < q->top.count; i++)
        if (failure_rule_of_metric(q->top.terms[i].name) == FAILURES_INFINITE)
            return is_of_solved(q->estimator) ? FAILURES_OMITTED : FAILURES_INFINITE;
    if (q->estimator == ESTIMATOR_MEDIAN_SOLVED)
        return FAILURES_OMITTED;
    return is_mean(q->estimator) ? FAILURES_CENSORED : FAILURES_BY_STATUS;
}

static bracket sum_value(rb_store *store, const results *r, const quantity *q, cell_group scenes,
                         double limit)
{
    const failure_rule rule = failure_rule_of(q);
    sample *each = RB_NEW(store, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        each[i] = cell_sample_of(store, scenes.cells[i], sum_values(store, r, scenes.cells[i], &q->top, true),
                                 rule);
    const sample all = sample_pooled(store, each, scenes.count);
    return estimate_from(&all, q->estimator, limit);
}

/* ---- Shares. They describe the work that was done, so no trial is censored. ---- */

typedef struct paired_values {
    double *top, *bottom;
    size_t count;
} paired_values;

static paired_values pairs_of(rb_store *store, const results *r, const quantity *q, const result_cell *c)
{
    const double *top = sum_values(store, r, c, &q->top, false),
                 *bottom = sum_values(store, r, c, &q->bottom, false);
    paired_values p = {.top = RB_NEW(store, double, c->count), .bottom = RB_NEW(store, double, c->count)};
    for (size_t i = 0; i < c->count && top && bottom; i++) {
        if (isnan(top[i] + bottom[i]) || (is_of_solved(q->estimator) && c->status[i] != RB_SOLVED))
            continue;
        p.top[p.count] = top[i];
        p.bottom[p.count++] = bottom[i];
    }
    return p;
}

/* By the sign test, six trials whose share is at most 1 are the fewest that cap its interval at 1. */
enum { SIGN_TEST_MINIMUM = 6 };

static bracket ratio_of_totals(const double *top, const double *bottom, size_t count)
{
    bracket ratio = bracket_of(ratio_of_paired_means(top, bottom, count));
    bool is_part = count >= SIGN_TEST_MINIMUM && !bracket_is_absent(ratio);
    for (size_t i = 0; i < count; i++)
        is_part &= top[i] >= 0 && top[i] <= bottom[i];
    if (is_part)
        ratio.high = fmin(ratio.high, 1);
    return ratio;
}

static bracket share_of_totals(rb_store *store, const paired_values *scenes, size_t count)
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

static sample sample_of_shares(rb_store *store, const paired_values *p)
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
    paired_values *each = RB_NEW(store, paired_values, scenes.count);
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
