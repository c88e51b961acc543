#include "ompl/log_runs.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "experiment/columns.h"
#include "ompl/log_names.h"

#define ABSENT SIZE_MAX

static const char *const progress_columns[] = {FIRST_PATH_SECONDS, FIRST_PATH_LENGTH, IMPROVEMENT_SECONDS,
                                               IMPROVEMENT_LENGTHS};

static size_t position_in(const char *const *names, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(names[i], name) == 0)
            return i;
    return ABSENT;
}

static size_t position_of(const log_table *t, const char *name)
{
    return position_in(t->names, t->name_count, name);
}

/* ---- Columns ---- */

/* NULL for a property that has a column of another kind. */
static const char *counter_name(rb_store *store, const char *property)
{
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        if (strcmp(run_properties[i].name, property) == 0)
            return NULL;
    if (position_in(progress_columns, RB_COUNT_OF(progress_columns), property) != ABSENT)
        return NULL;
    const bool taken = position_in(fixed_column_names, FIXED_COLUMN_COUNT, property) != ABSENT;
    return taken ? rb_store_format(store, "counter_%s", property) : property;
}

/* Progress is matched to runs by its order alone, so it is of no use if any is missing. */
static bool has_progress(const log_planner *p)
{
    return p->progress.row_count == p->runs.row_count && position_of(&p->progress, "best_cost") != ABSENT &&
           position_of(&p->progress, "time") != ABSENT;
}

void imported_columns_add(imported_columns *columns, const log_planner *planner)
{
    for (size_t i = 0; i < planner->runs.name_count; i++) {
        const char *name = counter_name(columns->counters.store, planner->runs.names[i]);
        if (name)
            label_index_add(&columns->counters, name, "");
    }
    columns->has_progress |= has_progress(planner);
}

void imported_header_write(csv_writer *out, const imported_columns *columns)
{
    for (size_t i = 0; i < FIXED_COLUMN_COUNT; i++)
        csv_put_text(out, fixed_column_names[i]);
    for (size_t i = 0; i < columns->counters.count; i++)
        csv_put_text(out, columns->counters.pairs[i].first);
    for (size_t i = 0; i < (columns->has_progress ? RB_COUNT_OF(progress_columns) : 1); i++)
        csv_put_text(out, progress_columns[i]);
    csv_end_row(out);
}

/* ---- One run ---- */

typedef struct run_reader {
    const log_part *part;
    size_t positions[PROPERTY_COUNT];
    size_t *counter_positions; /* by column */
    size_t row;
    double first_query; /* Robowflex's, of the first run */
    const char **fields;
    double numbers[PROPERTY_COUNT]; /* NaN where absent, and for text */
    rb_loader *loader;
} run_reader;

#define FAIL(r, table, format, ...) \
    rb_fail((r)->loader->error, "%s:%zu: " format, (r)->part->log->path, \
            (r)->part->planner->table.lines[(r)->row], __VA_ARGS__)

/* NaN if the field is empty or not finite, for which Robowflex writes the largest double. False if it is
 * neither a number nor one of MoveIt's truth values. */
static bool parse_number(const char *field, double *number)
{
    const bool is_true = strncasecmp(field, "true", strlen("true")) == 0;
    char *end = NULL;
    *number = strtod(field, &end);
    const char *rest = end;
    if (is_true || strncasecmp(field, "false", strlen("false")) == 0) {
        *number = is_true;
        rest = field + strlen(is_true ? "true" : "false");
    } else if (end == field || !(fabs(*number) < DBL_MAX)) {
        *number = NAN;
    }
    return rest[strspn(rest, " \t")] == '\0';
}

static const char *field_at(const run_reader *r, size_t position)
{
    return position == ABSENT ? "" : r->fields[position] + strspn(r->fields[position], " \t");
}

/* NaN if the runs have no such property, or this one has no number for it. */
static double number_named(const run_reader *r, const char *name)
{
    double number = NAN;
    return parse_number(field_at(r, position_of(&r->part->planner->runs, name)), &number) ? number : NAN;
}

static bool read_run(run_reader *r, rb_store *scratch)
{
    const log_table *runs = &r->part->planner->runs;
    char *rest = rb_store_text(scratch, runs->rows[r->row]);
    for (size_t i = 0; i < runs->name_count; i++)
        r->fields[i] = strsep(&rest, ";");
    for (size_t i = 0; i < PROPERTY_COUNT; i++) {
        const char *field = field_at(r, r->positions[i]);
        const bool is_text = strcmp(run_properties[i].type, "TEXT") == 0;
        r->numbers[i] = NAN;
        if (!is_text && !parse_number(field, &r->numbers[i]))
            return FAIL(r, runs, "%s is '%.60s', which is not a number", run_properties[i].name, field);
        if (r->numbers[i] < 0)
            return FAIL(r, runs, "%s is negative", run_properties[i].name);
    }
    const double megabytes = r->numbers[METRIC_MEMORY_BYTES];
    r->numbers[METRIC_MEMORY_BYTES] = megabytes < LOG_MOST_MEGABYTES ? round(megabytes * LOG_MEGABYTE) : NAN;
    if (isnan(r->numbers[METRIC_SECONDS]))
        return FAIL(r, runs, "the run has no '%s'", run_properties[METRIC_SECONDS].name);
    if (isnan(r->numbers[PROPERTY_SOLVED]))
        return FAIL(r, runs, "the run has no '%s'", run_properties[PROPERTY_SOLVED].name);
    return true;
}

/* MoveIt and Robowflex give no reason for a failure. A run that gave up early did not time out, and would
 * look good if it were censored at its short time. */
static bool used_its_time(const run_reader *r)
{
    const double nearly_all = 0.9;
    return r->numbers[METRIC_SECONDS] >= nearly_all * r->part->log->budget.seconds;
}

static rb_status status_of(const run_reader *r)
{
    for (rb_status status = RB_SOLVED; status <= RB_CRASHED; status++)
        if (strcmp(field_at(r, r->positions[PROPERTY_OUTCOME]), rb_status_name(status)) == 0)
            return status;
    /* Old releases call an approximate solution solved. */
    const double status = r->numbers[PROPERTY_STATUS];
    const bool approximate = r->numbers[PROPERTY_APPROXIMATE] > 0 || status == OMPL_APPROXIMATE;
    if (status == OMPL_CRASH)
        return RB_CRASHED;
    if (r->numbers[PROPERTY_SOLVED] > 0 && !approximate)
        return r->numbers[PROPERTY_CORRECT] == 0 ? RB_INVALID : RB_SOLVED;
    const bool timed_out = isnan(status) ? used_its_time(r) : status == OMPL_TIMEOUT;
    return approximate || timed_out ? RB_TIMEOUT : RB_NO_PATH;
}

/* Warns where a run's other properties cast doubt on how it is counted. */
static void warn_of_run(run_reader *r, rb_status status)
{
    const rb_yaml *at = RB_PLACE(r->part->log->path, r->part->planner->runs.lines[r->row]);
    const double query = number_named(r, "query_index");
    if (r->row == 0)
        r->first_query = query;
    if (r->part->log->is_own)
        return;
    if (status == RB_SOLVED && number_named(r, "correct_solution_strict") == 0)
        rb_loader_warn(r->loader, at,
                       "the run counts as solved, though its path fails OMPL's finer check, "
                       "`correct solution strict`");
    if (islessgreater(query, r->first_query))
        rb_loader_warn(
            r->loader, at,
            "runs of several Robowflex queries are pooled; the column query_index tells them apart");
    if (number_named(r, "query_timeout_trial") > 0)
        rb_loader_warn(r->loader, at,
                       "the run counts as a trial, though Robowflex gave it only the time that others left");
}

/* ---- Its progress ---- */

typedef struct cost_samples {
    double *seconds, *costs;
    size_t count;
} cost_samples;

/* OMPL samples the best cost at fixed times, so most samples repeat the one before. */
static void keep_if_better(rb_store *store, cost_samples *p, double seconds, double cost)
{
    if (!(seconds >= 0 && cost >= 0) ||
        (p->count > 0 && (cost >= p->costs[p->count - 1] || seconds < p->seconds[p->count - 1])))
        return;
    size_t count = p->count;
    *RB_APPEND(store, p->seconds, count) = seconds;
    *RB_APPEND(store, p->costs, p->count) = cost;
}

static bool read_progress(const run_reader *r, rb_store *scratch, cost_samples *p)
{
    const log_table *t = &r->part->planner->progress;
    const size_t at_seconds = position_of(t, "time");
    const size_t at_cost = position_of(t, "best_cost");
    char *rest = rb_store_text(scratch, t->rows[r->row]);
    for (char *sample; (sample = strsep(&rest, ";")) && *sample;) {
        double seconds = NAN, cost = NAN;
        for (size_t i = 0; i < t->name_count; i++) {
            const char *field = strsep(&sample, ",");
            if (!field || (i == at_seconds && !parse_number(field, &seconds)) ||
                (i == at_cost && !parse_number(field, &cost)))
                return FAIL(r, progress, "a sample of progress has no number for %s", t->names[i]);
        }
        keep_if_better(scratch, p, seconds, cost);
    }
    /* The last improvement may have come after the last sample. The cost need not be the length. */
    const double last = number_named(r, "best_cost");
    keep_if_better(scratch, p, r->numbers[METRIC_SECONDS],
                   isnan(last) && p->count == 0 ? r->numbers[METRIC_PATH_LENGTH] : last);
    return true;
}

/* Our own logs record it. In others it is that of the first sample with a cost, or else of the whole run. */
static double first_path_seconds(const run_reader *r, const cost_samples *p)
{
    const double recorded = number_named(r, FIRST_PATH_SECONDS);
    if (recorded >= 0)
        return recorded;
    return p->count ? p->seconds[0] : r->numbers[METRIC_SECONDS];
}

/* ---- Rows ---- */

static void put_fixed(csv_writer *out, const run_reader *r, rb_status status)
{
    const log_part *part = r->part;
    const bool is_own = part->log->is_own;
    const double trial = r->numbers[PROPERTY_TRIAL];
    csv_put_text(out, part->problem_label.text);
    csv_put_text(out, part->planner_label.text);
    csv_put_count(out, part->log->dof);
    csv_put_number(out, is_own && !isnan(trial) ? trial : (double)(part->first_trial + r->row));
    csv_put_text(out, is_own ? field_at(r, r->positions[PROPERTY_SEED]) : "");
    csv_put_text(out, rb_status_name(status));
    for (size_t m = 0; m < METRIC_FIRST_COUNTER; m++)
        csv_put_number(out, m == METRIC_PATH_LENGTH && status != RB_SOLVED ? NAN : r->numbers[m]);
    csv_put_text(out, is_own ? field_at(r, r->positions[PROPERTY_DIGEST]) : "");
    csv_put_text(out, ""); /* path_file */
    csv_put_text(out, part->log->host);
}

static bool write_row(csv_writer *out, const imported_columns *columns, run_reader *r, rb_store *scratch)
{
    if (!read_run(r, scratch))
        return false;
    const rb_status status = status_of(r);
    warn_of_run(r, status);
    cost_samples p = {0};
    if (status == RB_SOLVED && has_progress(r->part->planner) && !read_progress(r, scratch, &p))
        return false;
    put_fixed(out, r, status);
    for (size_t i = 0; i < columns->counters.count; i++) {
        const char *field = field_at(r, r->counter_positions[i]);
        double number = NAN;
        if (parse_number(field, &number))
            csv_put_number(out, number);
        else
            csv_put_text(out, field);
    }
    csv_put_number(out, status == RB_SOLVED ? first_path_seconds(r, &p) : NAN);
    if (columns->has_progress) {
        csv_put_number(out, p.count ? p.costs[0] : NAN);
        csv_put_numbers(out, p.seconds, p.count);
        csv_put_numbers(out, p.costs, p.count);
    }
    csv_end_row(out);
    return true;
}

static void find_positions(rb_store *store, run_reader *r, const imported_columns *columns)
{
    const log_table *runs = &r->part->planner->runs;
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        r->positions[i] = position_of(runs, run_properties[i].name);
    r->counter_positions = RB_NEW(store, size_t, columns->counters.count);
    for (size_t i = 0; i < columns->counters.count; i++)
        r->counter_positions[i] = ABSENT;
    for (size_t i = 0; i < runs->name_count; i++) {
        const char *name = counter_name(store, runs->names[i]);
        if (name)
            r->counter_positions[label_index_find(&columns->counters, name, "")] = i;
    }
}

bool imported_rows_write(csv_writer *out, const imported_columns *columns, const log_part *part,
                         rb_loader *loader)
{
    rb_store store = {0};
    const log_table *runs = &part->planner->runs;
    run_reader r = {.part = part, .fields = RB_NEW(&store, const char *, runs->name_count), .loader = loader};
    const size_t sampled = part->planner->progress.row_count;
    if (sampled > 0 && sampled != runs->row_count)
        rb_loader_warn(loader, RB_PLACE(part->log->path, part->planner->line),
                       "ignoring progress that only some runs have, since the log does not say which");
    find_positions(&store, &r, columns);
    bool written = true;
    for (; written && r.row < runs->row_count; r.row++) {
        rb_store scratch = {0};
        written = write_row(out, columns, &r, &scratch);
        rb_store_free(&scratch);
    }
    rb_store_free(&store);
    return written;
}
