#include "ompl/import.h"

#include <string.h>

#include "formats/yaml.h"
#include "ompl/log_runs.h"
#include "results/run_record.h"
#include "support/files.h"

typedef struct importer {
    rb_store *store;
    const import_request *request;
    log_part *parts;
    size_t part_count;
    imported_columns columns;
    label_index cells;
    const log_part **firsts; /* by cell */
    uint64_t *trial_counts;
} importer;

/* ---- Labels ---- */

static void list_parts(importer *im, const log_list *logs)
{
    for (const ompl_log *log = logs->items; log < logs->items + logs->count; log++) {
        label problem = label_of(im->store, log->experiment, log->properties, log->property_count);
        problem.text = *log->label ? log->label : problem.text;
        for (const log_planner *p = log->planners; p < log->planners + log->planner_count; p++)
            if (p->runs.row_count > 0) {
                *RB_APPEND(im->store, im->parts, im->part_count) =
                    (log_part){.log = log, .planner = p, .problem_label = problem};
                imported_columns_add(&im->columns, p);
            }
    }
}

static bool has_setting(const log_planner *p, const swept_value *wanted)
{
    for (size_t i = 0; i < p->setting_count; i++)
        if (strcmp(p->settings[i].key, wanted->key) == 0)
            return strcmp(p->settings[i].value, wanted->value) == 0;
    return false;
}

static bool tells_apart(const importer *im, const log_part *part, const swept_value *setting)
{
    for (const log_part *other = im->parts; other < im->parts + im->part_count; other++)
        if (strcmp(other->planner->name, part->planner->name) == 0 &&
            strcmp(other->problem_label.text, part->problem_label.text) == 0 &&
            !has_setting(other->planner, setting))
            return true;
    return false;
}

/* OMPL lets two planners share a name. They are labelled by the settings in which they differ. */
static void label_planner(const importer *im, log_part *part)
{
    const log_planner *p = part->planner;
    swept_value *own = NULL;
    size_t count = 0;
    for (size_t i = 0; i < p->setting_count; i++)
        if (tells_apart(im, part, &p->settings[i]))
            *RB_APPEND(im->store, own, count) = p->settings[i];
    part->planner_label = label_of(im->store, p->name, own, count);
}

/* In a log of our own, the name is the whole label, and the settings are its swept values. */
static void label_own_planner(const importer *im, log_part *part)
{
    const log_planner *p = part->planner;
    const size_t suffix = strlen(label_of(im->store, "", p->settings, p->setting_count).text);
    const size_t length = strlen(p->name);
    const char *name =
        rb_store_format(im->store, "%.*s", (int)(suffix < length ? length - suffix : length), p->name);
    part->planner_label = (label){p->name, name, p->settings, p->setting_count};
}

/* Labels may hold `=` themselves, so the label is looked for in the option, and not the reverse. */
static bool rename_label(rb_store *store, label *l, const char *from_to)
{
    const size_t length = strlen(l->text);
    if (strncmp(from_to, l->text, length) != 0 || from_to[length] != '=' || !from_to[length + 1])
        return false;
    *l = label_of(store, from_to + length + 1, NULL, 0);
    return true;
}

static bool label_parts(const importer *im, rb_error *error)
{
    for (size_t i = 0; i < im->part_count; i++)
        (im->parts[i].log->is_own ? label_own_planner : label_planner)(im, &im->parts[i]);
    for (size_t r = 0; r < im->request->rename_count; r++) {
        bool used = false;
        for (log_part *part = im->parts; part < im->parts + im->part_count; part++) {
            used |= rename_label(im->store, &part->problem_label, im->request->renames[r]);
            used |= rename_label(im->store, &part->planner_label, im->request->renames[r]);
        }
        if (!used)
            return rb_fail(error, "--rename %s: give FROM=TO, where FROM is a label such as '%s' or '%s'",
                           im->request->renames[r], im->parts->problem_label.text,
                           im->parts->planner_label.text);
    }
    return true;
}

/* ---- Cells ---- */

/* NULL if they may be pooled. */
static const char *bar_to_pooling(const log_part *a, const log_part *b)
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
        const char *bar = first ? bar_to_pooling(first, part) : NULL;
        if (bar)
            return rb_fail(error, "%s:%zu: %s on %s is also at %s:%zu, and %s", part->log->path,
                           part->planner->line, part->planner_label.text, part->problem_label.text,
                           first->log->path, first->planner->line, bar);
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

/* OMPL writes local time, with no zone. */
static const char *date_of(rb_store *store, const ompl_log *log)
{
    enum { DAY_LENGTH = 10 };
    if (strlen(log->date) <= DAY_LENGTH)
        return log->date;
    return rb_store_format(store, "%.10sT%.8s%s", log->date, log->date + DAY_LENGTH + 1,
                           log->is_own ? "Z" : "");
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
    return rb_yaml_emit(store, root);
}

/* ---- The folder ---- */

static bool write_rows(const importer *im, FILE *stream, rb_error *error)
{
    csv_writer out = {.stream = stream};
    imported_header_write(&out, &im->columns);
    for (size_t i = 0; i < im->part_count; i++)
        if (!imported_rows_write(&out, &im->columns, &im->parts[i], error))
            return false;
    return true;
}

static import_result write_folder(const importer *im, const log_list *logs, rb_error *error)
{
    const char *folder = im->request->folder;
    const bool existed = path_exists(folder);
    atomic_file trials;
    if (!make_folders(folder, error) ||
        !atomic_file_open(&trials, path_join(im->store, folder, TRIALS_FILE), error))
        return IMPORT_FAILED;
    if (!write_rows(im, trials.stream, error)) {
        atomic_file_abandon(&trials);
        if (!existed)
            remove(folder);
        return IMPORT_BAD_INPUT;
    }
    const char *record = record_text(im, logs);
    return atomic_file_commit(&trials, error) &&
                   write_whole_file(path_join(im->store, folder, RUN_FILE), record, strlen(record), error)
               ? IMPORT_DONE
               : IMPORT_FAILED;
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
    return label_parts(im, error) && pool_parts(im, error);
}

import_result logs_import(rb_store *store, const log_list *logs, const import_request *request,
                          size_t *trial_count, rb_error *error)
{
    importer im = {.store = store, .request = request, .columns.counters.store = store, .cells.store = store};
    if (!plan_import(&im, logs, error))
        return IMPORT_BAD_INPUT;
    *trial_count = 0;
    for (size_t i = 0; i < im.cells.count; i++)
        *trial_count += im.trial_counts[i];
    return write_folder(&im, logs, error);
}
