#include "report/cell_samples.h"

#include <string.h>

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

sampling sampling_of_metric(const char *name)
{
    const char *length = strstr(name, "path_length");
    return length && strcmp(length, "path_length") == 0 ? SAMPLE_SOLVED : SAMPLE_NEEDS;
}

sample cell_sample_of(rb_store *store, const result_cell *c, const double *values, sampling how)
{
    if (!records(c, values))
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
        /* Of an amount that was not recorded, nothing is known. */
        const bool unknown = isnan(value) && end != END_NEVER;
        seen[count++] = unknown ? (observation){0, END_CENSORED} : (observation){value, end};
    }
    return sample_of(store, seen, count);
}

bool cell_records(const result_cell *c, size_t metric)
{
    return c->metrics[metric] && records(c, c->metrics[metric]);
}

size_t cell_solved_count(const result_cell *c)
{
    size_t solved = 0;
    for (size_t i = 0; i < c->count; i++)
        solved += c->status[i] == RB_SOLVED;
    return solved;
}
