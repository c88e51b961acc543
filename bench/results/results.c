#include "results/results.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "results/label_index.h"
#include "results/trial_reader.h"
#include "support/files.h"

_Static_assert((int)METRIC_FIRST_COUNTER == (int)FIXED_METRIC_COUNT, "the metrics follow the file's columns");

/* A cell while its rows come in. */
typedef struct growing_cell {
    recorded_cell about;
    size_t dof, count;
    uint64_t *trial, *seed, *digest, *line;
    rb_status *status;
    uint32_t *host;
    double **metrics;               /* a counter's array is made at its first value */
    improvement_list *improvements; /* likewise */
} growing_cell;

typedef struct metric_column {
    size_t position;
    bool declared; /* by the format or by run.yaml; any other column is a counter only if it holds numbers */
    bool dropped;
} metric_column;

typedef struct loader {
    rb_store *store;
    const run_record *record;
    trial_reader reader;
    label_index cell_index, host_index;
    label_spellings problems, planners, hosts;
    growing_cell *cells;
    size_t cell_count;
    metric_column *metrics;
    size_t metric_count;
    improvement_columns lists;
} loader;

/* ---- Columns ---- */

static bool is_listed(const char *const *names, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(names[i], name) == 0)
            return true;
    return false;
}

static void choose_metrics(loader *l)
{
    const run_record *record = l->record;
    l->lists = (improvement_columns){.seconds = trial_reader_find_column(&l->reader, IMPROVEMENT_SECONDS),
                                     .lengths = trial_reader_find_column(&l->reader, IMPROVEMENT_LENGTHS)};
    l->metrics = RB_NEW(l->store, metric_column, l->reader.name_count);
    for (size_t i = 0; i < FIXED_METRIC_COUNT; i++)
        l->metrics[l->metric_count++] =
            (metric_column){.position = l->reader.position[COLUMN_SECONDS + i], .declared = true};
    for (size_t position = 0; position < l->reader.name_count; position++) {
        const char *name = l->reader.names[position];
        const bool is_list = position == l->lists.seconds || position == l->lists.lengths;
        if (!*name || is_list || is_listed(fixed_column_names, FIXED_COLUMN_COUNT, name) ||
            is_listed(record->swept_columns, record->swept_column_count, name))
            continue;
        const bool declared = is_listed(record->counter_columns, record->counter_column_count, name);
        l->metrics[l->metric_count++] = (metric_column){.position = position, .declared = declared};
    }
}

static void drop_swept_metrics(loader *l, const label *swept)
{
    for (size_t i = 0; i < swept->swept_count; i++)
        for (metric_column *m = l->metrics; m < l->metrics + l->metric_count; m++)
            if (!m->declared && strcasecmp(l->reader.names[m->position], swept->swept[i].key) == 0)
                m->dropped = true;
}

/* ---- Cells ---- */

static void add_cell(loader *l, const recorded_cell *about)
{
    growing_cell *c = RB_APPEND(l->store, l->cells, l->cell_count);
    c->about = *about;
    c->metrics = RB_NEW(l->store, double *, l->metric_count + 1); /* with room for FIRST_PATH_SECONDS */
    drop_swept_metrics(l, &about->problem);
    drop_swept_metrics(l, &about->planner);
}

static growing_cell *cell_of(loader *l, const trial_row *row)
{
    size_t index = label_index_find(&l->cell_index, row->problem, row->planner);
    if (index == LABEL_ABSENT)
        index = label_index_add(&l->cell_index, label_spelling(&l->problems, row->problem),
                                label_spelling(&l->planners, row->planner));
    if (index == l->cell_count) { /* run.yaml does not list it */
        const label_pair *texts = &l->cell_index.pairs[index];
        add_cell(l, &(recorded_cell){.problem = label_parse(l->store, texts->first),
                                     .planner = label_parse(l->store, texts->second)});
    }
    return &l->cells[index];
}

/* ---- Rows ---- */

/* Appends to one of a cell's arrays, which has `at` items. */
#define PUT(store, items, at, value) \
    ((items) = rb_store_grow(store, items, at, sizeof *(items)), (items)[at] = (value))

static void put_metric(rb_store *store, growing_cell *c, size_t metric, double value)
{
    if (!c->metrics[metric]) {
        if (metric >= METRIC_FIRST_COUNTER && isnan(value))
            return;
        for (size_t i = 0; i < c->count; i++)
            PUT(store, c->metrics[metric], i, NAN);
    }
    PUT(store, c->metrics[metric], c->count, value);
}

static bool put_counters(loader *l, growing_cell *c, const trial_row *row, rb_error *error)
{
    for (size_t i = METRIC_FIRST_COUNTER; i < l->metric_count; i++) {
        metric_column *m = &l->metrics[i];
        double value = NAN;
        rb_error ignored;
        if (m->dropped)
            continue;
        if (trial_reader_number(&l->reader, row, m->position, &value, m->declared ? error : &ignored))
            put_metric(l->store, c, i, value);
        else if (m->declared)
            return false;
        else
            m->dropped = true;
    }
    return true;
}

static bool put_improvements(loader *l, growing_cell *c, const trial_row *row, rb_error *error)
{
    improvement_list list;
    if (!improvements_read(l->store, &l->reader, l->lists, row, &list, error))
        return false;
    if (!c->improvements && list.count)
        for (size_t i = 0; i < c->count; i++)
            PUT(l->store, c->improvements, i, (improvement_list){0});
    if (c->improvements || list.count)
        PUT(l->store, c->improvements, c->count, list);
    return true;
}

static bool add_row(loader *l, const trial_row *row, rb_error *error)
{
    growing_cell *c = cell_of(l, row);
    if (c->count && c->dof != row->dof)
        return rb_fail(error, "%s:%zu: dof is %" PRIu64 ", but was %zu in earlier rows of %s", l->reader.path,
                       row->source.line, row->dof, c->dof, row->problem);
    c->dof = row->dof;
    PUT(l->store, c->trial, c->count, row->trial);
    PUT(l->store, c->seed, c->count, row->seed);
    PUT(l->store, c->digest, c->count, row->digest);
    PUT(l->store, c->line, c->count, row->source.line);
    PUT(l->store, c->status, c->count, row->status);
    PUT(l->store, c->host, c->count,
        (uint32_t)label_index_add(&l->host_index, label_spelling(&l->hosts, row->host), ""));
    for (size_t i = 0; i < FIXED_METRIC_COUNT; i++)
        put_metric(l->store, c, i, row->metrics[i]);
    if (!put_counters(l, c, row, error) || !put_improvements(l, c, row, error))
        return false;
    c->count++;
    return true;
}

static bool read_rows(loader *l, rb_error *error)
{
    const run_record *record = l->record;
    l->reader.may_be_torn = record->root && !record->finished;
    choose_metrics(l);
    l->problems = l->planners = l->hosts = label_spellings_in(l->cell_index.store);
    for (const recorded_cell *c = record->cells; c < record->cells + record->cell_count; c++) {
        label_spellings_add(&l->problems, c->problem.text);
        label_spellings_add(&l->planners, c->planner.text);
        if (label_index_add(&l->cell_index, c->problem.text, c->planner.text) == l->cell_count)
            add_cell(l, c);
    }

    trial_row row;
    csv_step step;
    while ((step = trial_reader_next(&l->reader, &row, error)) == CSV_ROW)
        if (!add_row(l, &row, error))
            return false;
    return step == CSV_END;
}

/* ---- Putting things in order ---- */

typedef struct ranked {
    uint64_t rank;
    size_t index;
} ranked;

static int by_rank(const void *left, const void *right)
{
    const ranked *a = left, *b = right;
    if (a->rank != b->rank)
        return a->rank < b->rank ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void reorder(void *items, size_t size, const ranked *order, size_t count)
{
    rb_store scratch = {0};
    const char *before = rb_store_copy(&scratch, items, count, size);
    for (size_t i = 0; i < count; i++)
        memcpy((char *)items + i * size, before + order[i].index * size, size);
    rb_store_free(&scratch);
}

static void sort_rows(const loader *l, growing_cell *c)
{
    rb_store scratch = {0};
    ranked *order = RB_NEW(&scratch, ranked, c->count);
    for (size_t i = 0; i < c->count; i++)
        order[i] = (ranked){c->trial[i], i};
    qsort(order, c->count, sizeof *order, by_rank);
    uint64_t *const words[] = {c->trial, c->seed, c->digest, c->line};
    for (size_t i = 0; i < RB_COUNT_OF(words); i++)
        reorder(words[i], sizeof(uint64_t), order, c->count);
    reorder(c->status, sizeof *c->status, order, c->count);
    reorder(c->host, sizeof *c->host, order, c->count);
    if (c->improvements)
        reorder(c->improvements, sizeof *c->improvements, order, c->count);
    for (size_t i = 0; i < l->metric_count; i++)
        if (c->metrics[i] && !l->metrics[i].dropped)
            reorder(c->metrics[i], sizeof(double), order, c->count);
    rb_store_free(&scratch);
}

/* The first row whose trial is not above the one before, or the count. */
static size_t first_out_of_order(const growing_cell *c)
{
    size_t i = 1;
    while (i < c->count && c->trial[i - 1] < c->trial[i])
        i++;
    return i;
}

static bool is_given(const double *column, size_t row)
{
    return column && isfinite(column[row]) && column[row] >= 0;
}

/* When each solved trial had its first path. Where trials.csv does not say, it is the time of the first
 * improvement, or else of the search without post-processing, or else of the whole trial. */
static double *first_path_times(rb_store *store, const results *r, const growing_cell *c)
{
    const size_t search_metric = results_find_metric(r, SEARCH_SECONDS);
    const double *search = search_metric < r->metric_count ? c->metrics[search_metric] : NULL;
    const double *recorded = c->metrics[r->first_path_metric];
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

static bool finish_cell(const loader *l, const results *r, growing_cell *c, result_cell *out, rb_error *error)
{
    if (first_out_of_order(c) < c->count)
        sort_rows(l, c);
    const size_t twin = first_out_of_order(c);
    if (twin < c->count)
        return rb_fail(error, "%s:%" PRIu64 ": trial %" PRIu64 " of %s on %s is already on line %" PRIu64,
                       l->reader.path, c->line[twin], c->trial[twin], c->about.planner.text,
                       c->about.problem.text, c->line[twin - 1]);
    size_t kept = METRIC_FIRST_COUNTER;
    for (size_t i = METRIC_FIRST_COUNTER; i < l->metric_count; i++)
        if (!l->metrics[i].dropped)
            c->metrics[kept++] = c->metrics[i];
    c->metrics[kept] = NULL;
    c->metrics[r->first_path_metric] = first_path_times(l->store, r, c);
    *out = (result_cell){.problem = c->about.problem,
                         .planner = c->about.planner,
                         .budget = c->about.budget,
                         .dof = c->dof,
                         .count = c->count,
                         .trial = c->trial,
                         .seed = c->seed,
                         .digest = c->digest,
                         .status = c->status,
                         .host = c->host,
                         .improvements = c->improvements,
                         .metrics = (const double *const *)c->metrics};
    return true;
}

/* Drops the cells that have no rows, and puts those of one problem together. */
static bool finish_cells(const loader *l, results *r, rb_error *error)
{
    label_index problems = {.store = l->store};
    ranked *order = RB_NEW(l->store, ranked, l->cell_count);
    for (size_t i = 0; i < l->cell_count; i++)
        if (l->cells[i].count)
            order[r->cell_count++] =
                (ranked){label_index_add(&problems, l->cells[i].about.problem.text, ""), i};
    qsort(order, r->cell_count, sizeof *order, by_rank);

    result_cell *cells = RB_NEW(l->store, result_cell, r->cell_count);
    r->cells = cells;
    for (size_t i = 0; i < r->cell_count; i++) {
        if (!finish_cell(l, r, &l->cells[order[i].index], &cells[i], error))
            return false;
        r->trial_count += cells[i].count;
    }
    return true;
}

static void finish_names(const loader *l, results *r)
{
    const char **metrics = RB_NEW(l->store, const char *, l->metric_count + 1);
    for (size_t i = 0; i < l->metric_count; i++)
        if (!l->metrics[i].dropped)
            metrics[r->metric_count++] = i < FIXED_METRIC_COUNT ? fixed_column_names[COLUMN_SECONDS + i]
                                                                : l->reader.names[l->metrics[i].position];
    r->metric_names = metrics;
    r->first_path_metric = results_find_metric(r, FIRST_PATH_SECONDS);
    if (r->first_path_metric == r->metric_count)
        metrics[r->metric_count++] = FIRST_PATH_SECONDS;

    const char **hosts = RB_NEW(l->store, const char *, l->host_index.count);
    for (; r->host_count < l->host_index.count; r->host_count++)
        hosts[r->host_count] = l->host_index.pairs[r->host_count].first;
    r->hosts = hosts;

    const char **warnings = RB_NEW(l->store, const char *, 1);
    if (l->reader.torn_line)
        warnings[r->warning_count++] =
            rb_store_format(l->store, "%s:%zu: the last row is cut short, and is left out", l->reader.path,
                            l->reader.torn_line);
    r->warnings = warnings;
}

const results *results_read(rb_store *store, const char *folder, rb_error *error)
{
    loader l = {.store = store, .cell_index.store = store, .host_index.store = store};
    l.record = run_record_read(store, folder, error);
    if (!l.record)
        return NULL;
    const bool read = trial_reader_open(&l.reader, store, path_join(store, folder, TRIALS_FILE), error) &&
                      read_rows(&l, error);
    trial_reader_close(&l.reader);
    if (!read)
        return NULL;

    results *r = RB_NEW(store, results, 1);
    *r = (results){.folder = rb_store_text(store, folder), .record = l.record};
    finish_names(&l, r);
    return finish_cells(&l, r, error) ? r : NULL;
}

const result_cell *results_find_cell(const results *r, const char *problem, const char *planner)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        if (strcmp(c->problem.text, problem) == 0 && strcmp(c->planner.text, planner) == 0)
            return c;
    return NULL;
}

size_t results_find_metric(const results *r, const char *name)
{
    size_t index = 0;
    while (index < r->metric_count && strcmp(r->metric_names[index], name) != 0)
        index++;
    return index;
}
