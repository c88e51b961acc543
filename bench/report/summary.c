#include "report/summary.h"

#include <string.h>

#include "stats/proportion.h"

static trial_end end_of(rb_status status)
{
    switch (status) {
    case RB_SOLVED:
        return END_SOLVED;
    case RB_TIMEOUT:
    case RB_EXHAUSTED:
    case RB_OUT_OF_MEMORY:
        return END_CENSORED;
    case RB_NO_PATH:
    case RB_INVALID:
    case RB_CRASHED:
        break;
    }
    return END_NEVER;
}

/* A crashed trial leaves most columns empty, so a cell of crashes alone says nothing of what it records. */
static bool records(const result_cell *c, const double *values)
{
    size_t never = 0;
    for (size_t i = 0; values && i < c->count; i++) {
        if (!isnan(values[i]))
            return true;
        never += end_of(c->status[i]) == END_NEVER;
    }
    return never == c->count;
}

sample cell_sample(rb_store *store, const result_cell *c, size_t metric)
{
    const double *values = c->metrics[metric];
    if (!records(c, values))
        return (sample){0};
    observation *seen = RB_NEW(store, observation, c->count);
    size_t count = 0;
    for (size_t i = 0; i < c->count; i++) {
        const trial_end end = end_of(c->status[i]);
        if (metric == METRIC_PATH_LENGTH && (end != END_SOLVED || isnan(values[i])))
            continue;
        /* Of an amount that was not recorded, nothing is known. */
        const bool unknown = isnan(values[i]) && end != END_NEVER;
        seen[count++] = unknown ? (observation){0, END_CENSORED} : (observation){values[i], end};
    }
    return sample_of(store, seen, count);
}

static metric_summary summarise_metric(const result_cell *c, size_t metric)
{
    rb_store scratch = {0};
    const sample s = cell_sample(&scratch, c, metric);
    const metric_summary m = {
        .median = sample_quantile_estimate(&s, 0.5),
        .lower_quartile = sample_quantile_estimate(&s, 0.25),
        .upper_quartile = sample_quantile_estimate(&s, 0.75),
        .mean_of_solved = sample_mean_of_solved(&s),
        .mean_of_all = metric == METRIC_PATH_LENGTH ? no_estimate() : sample_mean_of_all(&s),
        .whisker_low = sample_quantile(&s, 0.05),
        .whisker_high = sample_quantile(&s, 0.95),
    };
    rb_store_free(&scratch);
    return m;
}

static cell_summary summarise_cell(rb_store *store, const result_cell *c, size_t metric_count)
{
    metric_summary *metrics = RB_NEW(store, metric_summary, metric_count);
    for (size_t metric = 0; metric < metric_count; metric++)
        metrics[metric] = summarise_metric(c, metric);
    cell_summary s = {.cell = c, .metrics = metrics};
    for (size_t i = 0; i < c->count; i++)
        s.ended[c->status[i]]++;
    s.success = proportion_estimate(s.ended[RB_SOLVED], c->count);
    return s;
}

static size_t number_planners(rb_store *store, cell_summary *cells, size_t cell_count)
{
    const char **labels = RB_NEW(store, const char *, cell_count);
    size_t count = 0;
    for (cell_summary *c = cells; c < cells + cell_count; c++) {
        while (c->planner < count && strcmp(labels[c->planner], c->cell->planner.text) != 0)
            c->planner++;
        if (c->planner == count)
            labels[count++] = c->cell->planner.text;
    }
    return count;
}

summary summarise(rb_store *store, const results *r)
{
    cell_summary *cells = RB_NEW(store, cell_summary, r->cell_count);
    problem_summary *problems = RB_NEW(store, problem_summary, r->cell_count);
    size_t problem_count = 0;
    for (size_t i = 0; i < r->cell_count; i++) {
        cells[i] = summarise_cell(store, &r->cells[i], r->metric_count);
        if (i == 0 || strcmp(r->cells[i].problem.text, r->cells[i - 1].problem.text) != 0)
            problems[problem_count++].cells = &cells[i];
        problems[problem_count - 1].cell_count++;
    }
    return (summary){r,        cells,         r->cell_count,
                     problems, problem_count, number_planners(store, cells, r->cell_count)};
}
