#include "report/summary_csv.h"

#include <string.h>

#include "base/text/suggest.h"
#include "experiment/columns.h"
#include "results/csv_writer.h"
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

/* The same calls write the header and the rows, so that the two cannot drift apart. */
typedef struct row_writer {
    csv_writer csv;
    bool is_header;
    swept_column *swept;
    size_t swept_count;
    rb_store scratch; /* freed after each row */
} row_writer;

static void put_text(row_writer *w, const char *column, const char *text)
{
    csv_put_text(&w->csv, w->is_header ? column : text);
}

/* A bound is written as text, so that no program takes it for the amount itself. */
static void put_amount(row_writer *w, const char *column, const char *suffix, amount a)
{
    if (w->is_header)
        csv_put_text(&w->csv, rb_store_format(&w->scratch, "%s%s", column, suffix));
    else if (a.is_bound && isfinite(a.value))
        csv_put_text(&w->csv, rb_store_format(&w->scratch, ">%.*g", a.value < 1e9 ? 9 : 15, a.value));
    else
        csv_put_number(&w->csv, a.value);
}

static void put_number(row_writer *w, const char *column, const char *suffix, double number)
{
    put_amount(w, column, suffix, exactly(number));
}

static void put_estimate(row_writer *w, const char *metric, const char *statistic, estimate e)
{
    const char *column = w->is_header ? rb_store_format(&w->scratch, "%s_%s", metric, statistic) : "";
    put_amount(w, column, "", e.point);
    put_amount(w, column, "_low", e.low);
    put_amount(w, column, "_high", e.high);
}

static void put_outcomes(row_writer *w, const cell_summary *c)
{
    put_number(w, "trials", "", (double)c->cell->count);
    for (size_t status = 0; status < STATUS_COUNT; status++)
        put_number(w, status_columns[status], "", (double)c->ended[status]);
    put_estimate(w, SUCCESS_METRIC, "rate", c->success);
}

static void put_quartiles(row_writer *w, const char *name, const char *const *statistics,
                          const metric_summary *m)
{
    put_estimate(w, name, statistics[0], m->median);
    put_estimate(w, name, statistics[1], m->lower_quartile);
    put_estimate(w, name, statistics[2], m->upper_quartile);
}

#define QUARTILES RB_NAMES("median", "q1", "q3")

/* Format 1 gives a length's plain quartiles to solved trials, so those of all trials say so. */
static void put_metric(row_writer *w, const char *name, const metric_summary *m, bool has_mean_of_all)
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
    put_number(w, name, "_mean_restricted_at_most", m->mean_restricted.most);
    put_number(w, name, "_mean_restricted_to", m->limit);
}

static const char *exponent_prefix(curve_request request)
{
    switch (request.estimator) {
    case ESTIMATOR_MEDIAN:
        return metric_is_length(request.metric) ? "median_all_" : "";
    case ESTIMATOR_MEAN_SOLVED:
        return "mean_solved_";
    case ESTIMATOR_MEAN_ALL:
        return "mean_all_";
    case ESTIMATOR_MEAN_RESTRICTED:
        return "mean_restricted_";
    default:
        return "";
    }
}

static void put_exponent(row_writer *w, const curve *c, const curve_series *series)
{
    const char *statistic =
        rb_store_format(&w->scratch, "%sexponent_%s", exponent_prefix(c->request), c->request.against);
    const char *column = rb_store_format(&w->scratch, "%s_%s", c->request.metric, statistic);
    put_estimate(w, c->request.metric, statistic, series ? series->fit.exponent : no_estimate());
    put_number(w, column, "_fitted", series ? (double)series->fit.fitted : NAN);
    put_number(w, column, "_left_out", series ? (double)(series->point_count - series->fit.fitted) : NAN);
}

static const char *swept_text(const result_cell *c, const swept_column *column)
{
    const label *l = column->of_planner ? &c->planner : &c->problem;
    for (size_t i = 0; i < l->swept_count; i++)
        if (strcmp(l->swept[i].key, column->key) == 0)
            return l->swept[i].value;
    return "";
}

static void put_swept(row_writer *w, const result_cell *c)
{
    for (size_t i = 0; i < w->swept_count; i++)
        csv_put_value(&w->csv, w->is_header ? w->swept[i].name : swept_text(c, &w->swept[i]));
}

/* As in trials.csv, a key whose name is taken says whose it is. */
static void add_swept_column(rb_store *store, row_writer *w, const char *key, bool of_planner)
{
    bool taken = rb_names_include(RB_NAMES("problem", "planner", DOF_KEY, "trials", "format"), key) ||
                 rb_names_include(status_columns, key);
    for (size_t i = 0; i < w->swept_count; i++) {
        if (strcmp(w->swept[i].key, key) != 0)
            continue;
        if (w->swept[i].of_planner == of_planner)
            return;
        taken = true;
    }
    const char *name = taken ? rb_store_format(store, "%s_%s", of_planner ? "planner" : "problem", key) : key;
    *RB_APPEND(store, w->swept, w->swept_count) = (swept_column){key, name, of_planner};
}

static void find_swept_columns(rb_store *store, row_writer *w, const results *r)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->problem.swept_count; i++)
            add_swept_column(store, w, c->problem.swept[i].key, false);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->planner.swept_count; i++)
            add_swept_column(store, w, c->planner.swept[i].key, true);
}

static void put_row(row_writer *w, const summary *s, const curve_list *curves, size_t index)
{
    const cell_summary *c = &s->cells[index];
    put_text(w, "problem", c->cell->problem.text);
    put_text(w, "planner", c->cell->planner.text);
    put_number(w, DOF_KEY, "", c->cell->dof ? (double)c->cell->dof : NAN);
    put_swept(w, c->cell);
    if (s->results != s->unpooled)
        put_number(w, "scenes", "", (double)c->scenes.count);
    put_outcomes(w, c);
    for (size_t metric = 0; metric < s->results->metric_count; metric++)
        put_metric(w, s->results->metric_names[metric], &c->metrics[metric], metric != METRIC_PATH_LENGTH);
    put_number(w, "best_known_path_length", "", c->best_length);
    put_quartiles(w, "relative_cost", QUARTILES, &c->relative_cost);
    for (size_t i = 0; i < curves->count; i++)
        if (curves->items[i].has_exponents)
            put_exponent(w, &curves->items[i], curves->items[i].series_of_cell[index]);
    put_number(w, "format", "", SUMMARY_FORMAT);
    csv_end_row(&w->csv);
    rb_store_free(&w->scratch);
}

bool summary_csv_write(const char *path, const summary *s, const curve_list *curves, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    row_writer w = {.csv = {.stream = file.stream}, .is_header = true};
    rb_store store = {0};
    find_swept_columns(&store, &w, s->results);
    put_row(&w, s, curves, 0);
    w.is_header = false;
    for (size_t i = 0; i < s->cell_count; i++)
        put_row(&w, s, curves, i);
    rb_store_free(&store);
    return atomic_file_commit(&file, error);
}
