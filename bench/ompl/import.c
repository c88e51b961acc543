#include "ompl/import.h"

#include <string.h>
#include <time.h>

#include "base/yaml/yaml.h"
#include "ompl/log_labels.h"
#include "results/run_record.h"
#include "support/files.h"

typedef struct importer {
    rb_store *store;
    rb_loader *loader;
    const import_request *request;
    log_part *parts;
    size_t part_count;
    imported_columns columns;
    label_index cells;
    const log_part **firsts; /* by cell */
    uint64_t *trial_counts;
} importer;

/* ---- Cells ---- */

static void list_parts(importer *im, const log_list *logs)
{
    for (const ompl_log *log = logs->items; log < logs->items + logs->count; log++) {
        for (const log_planner *p = log->planners; p < log->planners + log->planner_count; p++) {
            if (p->runs.row_count == 0) {
                rb_loader_warn(im->loader, RB_PLACE(log->path, p->line), "ignoring %.60s, which has no runs",
                               p->name);
                continue;
            }
            *RB_APPEND(im->store, im->parts, im->part_count) = (log_part){.log = log, .planner = p};
            imported_columns_add(&im->columns, p);
        }
    }
}

/* NULL if they may be pooled. */
static const char *reason_not_to_pool(const log_part *a, const log_part *b)
{
    if (a->log->is_own || b->log->is_own)
        return "exported runs keep their numbers; join results folders with `merge` first";
    if (a->log->budget.seconds != b->log->budget.seconds)
        return "its time limit differs";
    return a->log->dof != b->log->dof ? "its dimension differs" : NULL;
}

static bool pool_parts(importer *im, rb_error *error)
{
    im->firsts = RB_NEW(im->store, const log_part *, im->part_count);
    im->trial_counts = RB_NEW(im->store, uint64_t, im->part_count);
    for (log_part *part = im->parts; part < im->parts + im->part_count; part++) {
        const size_t at = label_index_add(&im->cells, part->problem_label.text, part->planner_label.text);
        const log_part *first = im->firsts[at];
        const char *reason = first ? reason_not_to_pool(first, part) : NULL;
        if (reason)
            return rb_fail(error, "%s:%zu: %s on %s is also at %s:%zu, and %s", part->log->path,
                           part->planner->line, part->planner_label.text, part->problem_label.text,
                           first->log->path, first->planner->line, reason);
        im->firsts[at] = first ? first : part;
        part->first_trial = im->trial_counts[at];
        im->trial_counts[at] += part->planner->runs.row_count;
    }
    return true;
}

/* ---- run.yaml ---- */

static rb_yaml *put_map(rb_store *store, rb_yaml *parent, const char *key)
{
    rb_yaml *map = rb_yaml_new(store, RB_YAML_MAP);
    return key ? rb_yaml_set(store, parent, key, map) : rb_yaml_append(store, parent, map);
}

static void put_text(rb_store *store, rb_yaml *map, const char *key, const char *text)
{
    rb_yaml_set(store, map, key, rb_yaml_new_text(store, text));
}

static void put_label(rb_store *store, rb_yaml *map, label l)
{
    map->flow = true;
    put_text(store, map, "label", l.text);
    put_text(store, map, "name", l.name);
    rb_yaml *swept = put_map(store, map, "swept");
    for (size_t i = 0; i < l.swept_count; i++)
        put_text(store, swept, l.swept[i].key, l.swept[i].value);
}

static void put_cell(rb_store *store, rb_yaml *map, const log_part *part)
{
    const rb_budget *limits = &part->log->budget;
    put_label(store, put_map(store, map, "problem"), part->problem_label);
    put_label(store, put_map(store, map, "planner"), part->planner_label);
    rb_yaml *budget = put_map(store, map, "budget");
    budget->flow = true;
    rb_yaml_set(store, budget, "seconds", rb_yaml_new_real(store, limits->seconds));
    rb_yaml_set(store, budget, "iterations", rb_yaml_new_count(store, limits->iterations));
    rb_yaml_set(store, budget, "nodes", rb_yaml_new_count(store, limits->nodes));
    rb_yaml_set(store, budget, "memory_bytes", rb_yaml_new_count(store, limits->memory_bytes));
}

/* Local time with no zone, in the forms of OMPL, of MoveIt's releases, and of Robowflex. */
static const char *date_of(rb_store *store, const ompl_log *log)
{
    static const char *const forms[] = {"%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S", "%Y%m%dT%H%M%S",
                                        "%Y-%b-%d %H:%M:%S"};
    for (size_t i = 0; i < RB_COUNT_OF(forms); i++) {
        struct tm parts = {0};
        char date[64];
        if (strptime(log->date, forms[i], &parts) && strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%S", &parts))
            return rb_store_format(store, "%s%s", date, log->is_own ? "Z" : "");
    }
    return log->date;
}

static const char *record_text(const importer *im, const log_list *logs)
{
    rb_store *store = im->store;
    rb_yaml *root = rb_yaml_new(store, RB_YAML_MAP);
    rb_yaml_set(store, root, "format", rb_yaml_new_count(store, RESULTS_FORMAT));
    put_text(store, root, "command", im->request->command);
    put_text(store, root, "date", date_of(store, logs->items));
    rb_yaml_set(store, root, "finished", rb_yaml_new_bool(store, true));
    rb_yaml *machine = put_map(store, root, "machine");
    put_text(store, machine, "host", logs->items->host);
    put_text(store, machine, "cpu", logs->items->cpu);
    rb_yaml *sources = rb_yaml_set(store, root, "imported", rb_yaml_new(store, RB_YAML_LIST));
    for (const ompl_log *log = logs->items; log < logs->items + logs->count; log++) {
        rb_yaml *source = put_map(store, sources, NULL);
        put_text(store, source, "path", log->path);
        put_text(store, source, "library", log->library);
    }
    rb_yaml *cells = rb_yaml_set(store, root, "cells", rb_yaml_new(store, RB_YAML_LIST));
    for (size_t i = 0; i < im->cells.count; i++)
        put_cell(store, put_map(store, cells, NULL), im->firsts[i]);
    rb_yaml *warnings = rb_yaml_set(store, root, "warnings", rb_yaml_new(store, RB_YAML_LIST));
    for (size_t i = 0; i < im->loader->warning_count; i++)
        rb_yaml_append(store, warnings, rb_yaml_new_text(store, im->loader->warnings[i]));
    return rb_yaml_emit(store, root);
}

/* ---- The folder ---- */

static bool write_rows(const importer *im, FILE *stream)
{
    csv_writer out = {.stream = stream};
    imported_header_write(&out, &im->columns);
    for (size_t i = 0; i < im->part_count; i++)
        if (!imported_rows_write(&out, &im->columns, &im->parts[i], im->loader))
            return false;
    return true;
}

static exit_status write_folder(const importer *im, const log_list *logs, rb_error *error)
{
    const char *folder = im->request->folder;
    const bool existed = path_exists(folder);
    atomic_file trials;
    if (!make_folders(folder, error) ||
        !atomic_file_open(&trials, path_join(im->store, folder, TRIALS_FILE), error))
        return EXIT_FAILED;
    if (!write_rows(im, trials.stream)) {
        atomic_file_abandon(&trials);
        if (!existed)
            remove(folder);
        return EXIT_BAD_INPUT;
    }
    const char *record = record_text(im, logs);
    if (!atomic_file_commit(&trials, error) ||
        !write_whole_file(path_join(im->store, folder, RUN_FILE), record, strlen(record), error))
        return EXIT_FAILED;
    return EXIT_DONE;
}

static bool plan_import(importer *im, const log_list *logs, rb_error *error)
{
    const char *folder = im->request->folder;
    if (path_exists(path_join(im->store, folder, TRIALS_FILE)) ||
        path_exists(path_join(im->store, folder, RUN_FILE)))
        return rb_fail(error, "%s: the folder holds results already", folder);
    list_parts(im, logs);
    if (im->part_count == 0)
        return rb_fail(error, "%s:1: the log has no runs", logs->items->path);
    return log_parts_label(im->loader, im->parts, im->part_count, im->request->renames,
                           im->request->rename_count) &&
           pool_parts(im, error);
}

exit_status logs_import(rb_store *store, log_list *logs, const import_request *request, size_t *trial_count,
                        rb_error *error)
{
    logs->loader.error = error;
    importer im = {.store = store,
                   .loader = &logs->loader,
                   .request = request,
                   .columns.counters.store = store,
                   .cells.store = store};
    if (!plan_import(&im, logs, error))
        return EXIT_BAD_INPUT;
    *trial_count = 0;
    for (size_t i = 0; i < im.cells.count; i++)
        *trial_count += im.trial_counts[i];
    return write_folder(&im, logs, error);
}
