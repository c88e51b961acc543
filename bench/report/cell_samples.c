#include "report/cell_samples.h"

#include "experiment/columns.h"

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

/* A crashed trial leaves most columns empty, so a cell of crashes alone says nothing of what it records. Nor
 * does a cell without a path say whether it records lengths. */
static bool records(const result_cell *c, const double *values, sampling how)
{
    size_t never = 0;
    for (size_t i = 0; i < c->count; i++) {
        if (values && !isnan(values[i]))
            return true;
        never +=
            how == SAMPLE_COSTS ? c->status[i] != RB_SOLVED : values && end_of(c->status[i]) == END_NEVER;
    }
    return never == c->count;
}

sampling sampling_of_metric(const char *name)
{
    return metric_is_length(name) ? SAMPLE_COSTS : SAMPLE_NEEDS;
}

const double *cell_values(rb_store *store, const results *r, const result_cell *c, size_t metric)
{
    if (metric != r->first_path_metric)
        return c->metrics[metric];
    double *times = rb_store_copy(store, c->metrics[metric], c->count, sizeof *times);
    const double budget = c->budget.seconds > 0 ? c->budget.seconds : NAN;
    for (size_t i = 0; i < c->count; i++) {
        if (c->status[i] == RB_TIMEOUT && !isnan(budget))
            times[i] = budget;
        else if (c->status[i] != RB_SOLVED)
            times[i] = fmin(c->metrics[METRIC_SECONDS][i], budget);
    }
    return times;
}

sample cell_sample_of(rb_store *store, const result_cell *c, const double *values, sampling how)
{
    if (!records(c, values, how))
        return (sample){0};
    observation *seen = RB_NEW(store, observation, c->count);
    size_t count = 0;
    for (size_t i = 0; i < c->count; i++) {
        const double value = values ? values[i] : NAN;
        trial_end end = end_of(c->status[i]);
        if (how == SAMPLE_SOLVED && (end != END_SOLVED || isnan(value)))
            continue;
        if (how == SAMPLE_SPENT && end == END_NEVER)
            end = END_CENSORED;
        if (how == SAMPLE_COSTS && end == END_CENSORED)
            end = END_NEVER;
        /* Of an amount that was not recorded, nothing is known. */
        const bool unknown = isnan(value) && end != END_NEVER;
        seen[count++] = unknown ? (observation){0, END_CENSORED} : (observation){value, end};
    }
    return sample_of(store, seen, count);
}

double cell_limit(const result_cell *c, const char *metric)
{
    rb_budget budget = c->budget;
    for (size_t i = 0; i < c->count && c->budget.seconds == 0; i++)
        if (c->status[i] == RB_TIMEOUT &&
            (budget.seconds == 0 || c->metrics[METRIC_SECONDS][i] < budget.seconds))
            budget.seconds = c->metrics[METRIC_SECONDS][i];
    return budget_limit_on(&budget, metric);
}

bool cell_works_past_first_path(const results *r, const result_cell *c)
{
    for (size_t i = 0; i < c->count; i++)
        if (c->metrics[r->first_path_metric][i] < c->metrics[METRIC_SECONDS][i])
            return true;
    return false;
}

bool cell_records(const result_cell *c, size_t metric)
{
    return c->metrics[metric] && records(c, c->metrics[metric], SAMPLE_NEEDS);
}

size_t cell_solved_count(const result_cell *c)
{
    size_t solved = 0;
    for (size_t i = 0; i < c->count; i++)
        solved += c->status[i] == RB_SOLVED;
    return solved;
}
