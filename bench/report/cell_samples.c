#include "report/cell_samples.h"

#include <assert.h>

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

/* Whether the cell records these values. It is taken to if no trial could have had one: a crash leaves most
 * columns empty, and only a solved trial has a length. */
static bool records(const result_cell *c, const double *values, failure_rule rule)
{
    bool expected = false;
    for (size_t i = 0; i < c->count; i++) {
        if (values && !isnan(values[i]))
            return true;
        if (rule == FAILURES_INFINITE)
            expected |= c->status[i] == RB_SOLVED;
        else
            expected |= !values || end_of(c->status[i]) != END_NEVER;
    }
    return !expected;
}

failure_rule failure_rule_of_metric(const char *name)
{
    return metric_is_length(name) ? FAILURES_INFINITE : FAILURES_BY_STATUS;
}

const double *cell_values(rb_store *store, const results *r, const result_cell *c, size_t metric)
{
    assert(metric < r->metric_count);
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

sample cell_sample_of(rb_store *store, const result_cell *c, const double *values, failure_rule rule)
{
    if (!records(c, values, rule))
        return (sample){0};
    observation *seen = RB_NEW(store, observation, c->count);
    size_t count = 0;
    for (size_t i = 0; i < c->count; i++) {
        const double value = values ? values[i] : NAN;
        trial_end end = end_of(c->status[i]);
        if (rule == FAILURES_OMITTED && (end != END_SOLVED || isnan(value)))
            continue;
        if (rule == FAILURES_CENSORED && end == END_NEVER)
            end = END_CENSORED;
        if (rule == FAILURES_INFINITE && end == END_CENSORED)
            end = END_NEVER;
        /* A value that was not recorded is censored at 0. */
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
    return c->metrics[metric] && records(c, c->metrics[metric], FAILURES_BY_STATUS);
}

size_t cell_solved_count(const result_cell *c)
{
    size_t solved = 0;
    for (size_t i = 0; i < c->count; i++)
        solved += c->status[i] == RB_SOLVED;
    return solved;
}
