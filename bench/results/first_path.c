#include "results/first_path.h"

#include <math.h>

static const double *column_of(const results *r, const result_cell *c, const char *name)
{
    const size_t metric = results_find_metric(r, name);
    return metric < r->metric_count ? c->metrics[metric] : NULL;
}

static bool is_given(const double *column, size_t trial)
{
    return column && isfinite(column[trial]) && column[trial] >= 0;
}

const double *first_path_times(rb_store *store, const results *r, const result_cell *c)
{
    const double *recorded = column_of(r, c, FIRST_PATH_SECONDS), *search = column_of(r, c, SEARCH_SECONDS);
    double *times = RB_NEW(store, double, c->count);
    for (size_t i = 0; i < c->count; i++) {
        if (c->status[i] != RB_SOLVED)
            times[i] = NAN;
        else if (is_given(recorded, i))
            times[i] = recorded[i];
        else if (c->improvements && c->improvements[i].count > 0)
            times[i] = c->improvements[i].items->seconds;
        else
            times[i] = is_given(search, i) ? search[i] : c->metrics[METRIC_SECONDS][i];
    }
    return times;
}
