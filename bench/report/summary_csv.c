#include "report/summary_csv.h"

#include <assert.h>
#include <string.h>

#include "base/text/suggest.h"
#include "experiment/columns.h"
#include "report/csv_rows.h"
#include "support/files.h"

/* Raised only if a column changes its meaning. New columns do not raise it. */
enum { SUMMARY_FORMAT = 1 };

/* In the order of rb_status. */
static const char *const status_columns[STATUS_COUNT + 1] = {
    "solved", "timeout", "exhausted", "out_of_memory", "no_path", "invalid", "crashed", NULL};

typedef struct swept_column {
    const char *key, *name;
    bool of_planner;
} swept_column;

typedef struct swept_columns {
    swept_column *items;
    size_t count;
} swept_columns;

/* A bound is written as text, so that no program takes it for the amount itself. A large count keeps its
 * digits. */
static void put_amount(csv_rows *w, const char *column, const char *suffix, amount a)
{
    if (a.is_bound && isfinite(a.value))
        row_put_text(w, column, suffix,
                     rb_store_format(&w->scratch, ">%.*g", a.value < 1e9 ? 9 : 15, a.value));
    else
        row_put_number(w, column, suffix, a.value);
}

static void put_estimate(csv_rows *w, const char *metric, const char *statistic, estimate e)
{
    const char *column = w->past_header ? "" : rb_store_format(&w->scratch, "%s_%s", metric, statistic);
    put_amount(w, column, "", e.point);
    put_amount(w, column, "_low", e.low);
    put_amount(w, column, "_high", e.high);
}

static void put_outcomes(csv_rows *w, const cell_summary *c)
{
    row_put_number(w, "trials", "", (double)c->cell->count);
    for (size_t status = 0; status < STATUS_COUNT; status++)
        row_put_number(w, status_columns[status], "", (double)c->ended[status]);
    put_estimate(w, SUCCESS_METRIC, "rate", c->success);
}

static void put_quartiles(csv_rows *w, const char *name, const char *const *statistics,
                          const metric_summary *m)
{
    put_estimate(w, name, statistics[0], m->median);
    put_estimate(w, name, statistics[1], m->lower_quartile);
    put_estimate(w, name, statistics[2], m->upper_quartile);
}

#define QUARTILES RB_NAMES("median", "q1", "q3")

/* In format 1, a length's unmarked quartiles cover solved trials, so those of all trials end in `_all`. */
static void put_metric(csv_rows *w, const char *name, const metric_summary *m, bool has_mean_of_all)
{
    put_quartiles(w, name, QUARTILES, m->of_solved ? m->of_solved : m);
    put_estimate(w, name, "mean_solved", m->mean_of_solved);
    if (has_mean_of_all)
        put_estimate(w, name, "mean_all", m->mean_of_all);
    if (m->of_solved)
        put_quartiles(w, name, RB_NAMES("median_all", "q1_all", "q3_all"), m);
    if (isnan(m->limit))
        return;
    put_estimate(w, name, "mean_restricted", bracket_as_estimate(m->mean_restricted));
    row_put_number(w, name, "_mean_restricted_at_most", m->mean_restricted.most);
    row_put_number(w, name, "_mean_restricted_to", m->limit);
}

static const char *exponent_prefix(curve_request request)
{
    static const char *const prefixes[ESTIMATOR_COUNT] = {[ESTIMATOR_MEDIAN_SOLVED] = "",
                                                          [ESTIMATOR_MEAN_SOLVED] = "mean_solved_",
                                                          [ESTIMATOR_MEAN_ALL] = "mean_all_",
                                                          [ESTIMATOR_MEAN_RESTRICTED] = "mean_restricted_"};
    if (request.estimator == ESTIMATOR_MEDIAN)
        return metric_is_length(request.metric) ? "median_all_" : "";
    assert(prefixes[request.estimator]);
    return prefixes[request.estimator];
}

static void put_exponent(csv_rows *w, const curve *c, const curve_series *series)
{
    const char *statistic =
        rb_store_format(&w->scratch, "%sexponent_%s", exponent_prefix(c->request), c->request.against);
    const char *column = rb_store_format(&w->scratch, "%s_%s", c->request.metric, statistic);
    put_estimate(w, c->request.metric, statistic, series ? series->fit.exponent : no_estimate());
    row_put_number(w, column, "_fitted", series ? (double)series->fit.fitted : NAN);
    row_put_number(w, column, "_left_out", series ? (double)(series->point_count - series->fit.fitted) : NAN);
}

static void put_swept(csv_rows *w, const swept_columns *swept, const result_cell *c)
{
    for (const swept_column *column = swept->items; column < swept->items + swept->count; column++) {
        const char *value = label_value(column->of_planner ? &c->planner : &c->problem, column->key);
        if (w->past_header)
            csv_put_value(&w->csv, value ? value : "");
        else
            csv_put_value(&w->csv, column->name);
    }
}

/* As in trials.csv, a key whose name is taken gets the prefix `problem_` or `planner_`. */
static void add_swept_column(rb_store *store, swept_columns *swept, const char *key, bool of_planner)
{
    bool taken = rb_names_include(RB_NAMES("problem", "planner", DOF_KEY, "trials", "format"), key) ||
                 rb_names_include(status_columns, key);
    for (size_t i = 0; i < swept->count; i++) {
        if (strcmp(swept->items[i].key, key) != 0)
            continue;
        if (swept->items[i].of_planner == of_planner)
            return;
        taken = true;
    }
    const char *name = taken ? rb_store_format(store, "%s_%s", of_planner ? "planner" : "problem", key) : key;
    *RB_APPEND(store, swept->items, swept->count) = (swept_column){key, name, of_planner};
}

static void find_swept_columns(rb_store *store, swept_columns *swept, const results *r)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->problem.swept_count; i++)
            add_swept_column(store, swept, c->problem.swept[i].key, false);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->planner.swept_count; i++)
            add_swept_column(store, swept, c->planner.swept[i].key, true);
}

static void put_row(csv_rows *w, const swept_columns *swept, const summary *s, const curve_list *curves,
                    size_t index)
{
    const cell_summary *c = &s->cells[index];
    row_put_text(w, "problem", "", c->cell->problem.text);
    row_put_text(w, "planner", "", c->cell->planner.text);
    row_put_number(w, DOF_KEY, "", c->cell->dof ? (double)c->cell->dof : NAN);
    put_swept(w, swept, c->cell);
    if (s->results != s->unpooled)
        row_put_number(w, "scenes", "", (double)c->scenes.count);
    put_outcomes(w, c);
    for (size_t metric = 0; metric < s->results->metric_count; metric++)
        put_metric(w, s->results->metric_names[metric], &c->metrics[metric], metric != METRIC_PATH_LENGTH);
    row_put_number(w, "best_known_path_length", "", c->best_length);
    put_quartiles(w, "relative_cost", QUARTILES, &c->relative_cost);
    for (size_t i = 0; i < curves->count; i++)
        if (curves->items[i].has_exponents)
            put_exponent(w, &curves->items[i], curves->items[i].series_of_cell[index]);
    row_put_number(w, "format", "", SUMMARY_FORMAT);
    row_end(w);
}

bool summary_csv_write(const char *path, const summary *s, const curve_list *curves, rb_error *error)
{
    assert(s->cell_count > 0);
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    csv_rows w = {.csv.stream = file.stream};
    rb_store store = {0};
    swept_columns swept = {0};
    find_swept_columns(&store, &swept, s->results);
    put_row(&w, &swept, s, curves, 0); /* the header */
    for (size_t i = 0; i < s->cell_count; i++)
        put_row(&w, &swept, s, curves, i);
    rb_store_free(&store);
    return atomic_file_commit(&file, error);
}
