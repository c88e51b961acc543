#include "ompl/log_writer.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/text/number.h"
#include "ompl/log_names.h"
#include "results/label_index.h"
#include "support/build_info.h"
#include "support/files.h"

typedef struct log_writer {
    rb_store *store;
    const results *results;
    const char **counter_names; /* by metric */
    FILE *out;
} log_writer;

/* Making names safe for SQL can make two of them the same, so the later one gets underscores. */
static const char *unused_column(label_index *used, const char *name)
{
    const char *column = log_column_name(used->store, name);
    while (label_index_find(used, column, "") != LABEL_ABSENT)
        column = rb_store_format(used->store, "%s_", column);
    label_index_add(used, column, "");
    return column;
}

static const char **name_counters(rb_store *store, const results *r)
{
    label_index used = {.store = store};
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        label_index_add(&used, run_properties[i].name, "");
    const char **names = RB_NEW(store, const char *, r->metric_count);
    for (size_t i = METRIC_FIRST_COUNTER; i < r->metric_count; i++)
        names[i] = unused_column(&used, r->metric_names[i]);
    return names;
}

/* ---- The experiment ---- */

/* ompl_benchmark_statistics can read neither an empty word nor an empty value. */
static const char *word_of(const log_writer *w, const char *text)
{
    return *text ? log_escape_word(w->store, text) : "UNKNOWN";
}

static void put_properties(const log_writer *w, const label *problem)
{
    label_index used = {.store = w->store};
    fprintf(w->out, "%zu experiment properties\n", problem->swept_count);
    for (const swept_value *v = problem->swept; v < problem->swept + problem->swept_count; v++) {
        double number = 0;
        fprintf(w->out, "%s %s = %s\n", unused_column(&used, v->key),
                rb_parse_real(v->value, &number, NULL) ? "REAL" : "TEXT", word_of(w, v->value));
    }
}

/* What the format has no place for goes in its free text, from which `import` takes it back. */
static void put_setup(const log_writer *w, const result_cell *c)
{
    const run_record *record = w->results->record;
    fprintf(w->out, "<<<|\n- problem: %s\n- dimension: %zu\n", log_escape_line(w->store, c->problem.text),
            c->dof);
    fprintf(w->out, "- most iterations: %" PRIu64 "\n- most nodes: %" PRIu64 "\n", c->budget.iterations,
            c->budget.nodes);
    fprintf(w->out, "- experiment: %s\n- commit: %s\n|>>>\n", log_escape_line(w->store, record->name),
            log_escape_line(w->store, record->commit));
    fprintf(w->out, "<<<|\nModel name: %s\n|>>>\n", log_escape_line(w->store, record->cpu));
}

static void put_date(const log_writer *w)
{
    enum { DAY_LENGTH = 10 };
    const char *date = log_escape_word(w->store, w->results->record->date);
    if (strlen(date) > DAY_LENGTH)
        fprintf(w->out, "Starting at %.10s %.8s\n", date, date + DAY_LENGTH + 1);
    else
        fputs("Starting at\n", w->out);
}

static void put_experiment(const log_writer *w, const result_cell *cells, size_t count)
{
    const run_record *record = w->results->record;
    size_t runs = 0;
    double seconds = 0;
    for (const result_cell *c = cells; c < cells + count; c++) {
        runs = c->count > runs ? c->count : runs;
        for (size_t i = 0; i < c->count; i++)
            seconds += c->metrics[METRIC_SECONDS][i];
    }
    fprintf(w->out, LOG_OWN_LIBRARY " version %s\nExperiment %s\n",
            word_of(w, *record->version ? record->version : this_build().version),
            word_of(w, cells->problem.name));
    put_properties(w, &cells->problem);
    fprintf(w->out, "Running on %s\n", word_of(w, w->results->hosts[cells->host[0]]));
    put_date(w);
    put_setup(w, cells);
    fprintf(w->out, "%" PRIu64 " is the random seed\n%s seconds per run\n%s MB per run\n", record->seed,
            rb_format_real(cells->budget.seconds).text,
            rb_format_real((double)cells->budget.memory_bytes / LOG_MEGABYTE).text);
    fprintf(w->out, "%zu runs per planner\n%.9g seconds spent to collect the data\n", runs, seconds);
    fputs("1 enum type\nstatus|Unknown status|Invalid start|Invalid goal|Unrecognized goal type|Timeout|"
          "Approximate solution|Exact solution|Crash|Abort\n",
          w->out);
    fprintf(w->out, "%zu planners\n", count);
}

/* ---- A planner ---- */

/* What is not finite is left empty. OMPL's reader takes "inf" and "nan" as absent, but not "-inf". */
static void put_number(FILE *out, double number)
{
    if (isfinite(number))
        fprintf(out, number == floor(number) && fabs(number) < 0x1p53 ? "%.0f" : "%.15g", number);
    fputs("; ", out);
}

static void put_bits(FILE *out, uint64_t bits)
{
    if (bits)
        fprintf(out, "0x%016" PRIx64, bits);
    fputs("; ", out);
}

static void put_run(const log_writer *w, const result_cell *c, size_t row)
{
    static const ompl_status statuses[] = {
        [RB_SOLVED] = OMPL_EXACT,          [RB_TIMEOUT] = OMPL_TIMEOUT, [RB_EXHAUSTED] = OMPL_TIMEOUT,
        [RB_OUT_OF_MEMORY] = OMPL_TIMEOUT, [RB_NO_PATH] = OMPL_ABORT,   [RB_INVALID] = OMPL_ABORT,
        [RB_CRASHED] = OMPL_CRASH};
    const rb_status status = c->status[row];
    for (size_t m = 0; m < METRIC_FIRST_COUNTER; m++) {
        const double value = c->metrics[m][row] / (m == METRIC_MEMORY_BYTES ? LOG_MEGABYTE : 1);
        put_number(w->out, m == METRIC_PATH_LENGTH && status != RB_SOLVED ? NAN : value);
    }
    const char *if_unsolved = status == RB_INVALID ? "0" : "";
    const char *correct = status == RB_SOLVED ? "1" : if_unsolved;
    fprintf(w->out, "%d; %d; 0; %s; %s; %" PRIu64 "; ", status == RB_SOLVED, (int)statuses[status], correct,
            rb_status_name(status), c->trial[row]);
    put_bits(w->out, c->seed[row]);
    put_bits(w->out, c->digest[row]);
    for (size_t m = METRIC_FIRST_COUNTER; m < w->results->metric_count; m++)
        if (c->metrics[m])
            put_number(w->out, c->metrics[m][row]);
    fputc('\n', w->out);
}

static void put_run_properties(const log_writer *w, const result_cell *c)
{
    size_t count = PROPERTY_COUNT;
    for (size_t m = METRIC_FIRST_COUNTER; m < w->results->metric_count; m++)
        count += c->metrics[m] != NULL;
    fprintf(w->out, "%zu properties for each run\n", count);
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        fprintf(w->out, "%s %s\n", run_properties[i].name, run_properties[i].type);
    for (size_t m = METRIC_FIRST_COUNTER; m < w->results->metric_count; m++)
        if (c->metrics[m])
            fprintf(w->out, "%s REAL\n", w->counter_names[m]);
}

static void put_progress(FILE *out, const result_cell *c)
{
    fprintf(out, "2 progress properties for each run\nbest cost REAL\ntime REAL\n%zu runs\n", c->count);
    for (const improvement_list *list = c->improvements; list < c->improvements + c->count; list++) {
        for (size_t i = 0; i < list->count; i++)
            fprintf(out, "%.15g,%.15g,;", list->items[i].length, list->items[i].seconds);
        fputc('\n', out);
    }
}

static void put_planner(const log_writer *w, const result_cell *c)
{
    const label *planner = &c->planner;
    fprintf(w->out, "%s\n%zu common properties\n", log_escape_line(w->store, planner->text),
            planner->swept_count);
    for (const swept_value *v = planner->swept; v < planner->swept + planner->swept_count; v++)
        fprintf(w->out, "%s = %s\n", word_of(w, v->key), word_of(w, v->value));
    put_run_properties(w, c);
    fprintf(w->out, "%zu runs\n", c->count);
    for (size_t row = 0; row < c->count; row++)
        put_run(w, c, row);
    if (c->improvements)
        put_progress(w->out, c);
    fputs(".\n", w->out);
}

static bool write_log(log_writer *w, const char *folder, const result_cell *cells, size_t count,
                      rb_error *error)
{
    const char *name = rb_store_format(w->store, "%s.log", safe_file_name(w->store, cells->problem.text));
    atomic_file file;
    if (!atomic_file_open(&file, path_join(w->store, folder, name), error))
        return false;
    w->out = file.stream;
    put_experiment(w, cells, count);
    for (size_t i = 0; i < count; i++)
        put_planner(w, &cells[i]);
    return atomic_file_commit(&file, error);
}

bool logs_write(const results *r, const char *folder, size_t *log_count, rb_error *error)
{
    rb_store store = {0};
    log_writer w = {.store = &store, .results = r, .counter_names = name_counters(&store, r)};
    bool written = make_folders(folder, error);
    *log_count = 0;
    for (size_t first = 0, end = 0; written && first < r->cell_count; first = end, ++*log_count) {
        while (end < r->cell_count && strcmp(r->cells[end].problem.text, r->cells[first].problem.text) == 0)
            end++;
        written = write_log(&w, folder, &r->cells[first], end - first, error);
    }
    rb_store_free(&store);
    return written;
}
