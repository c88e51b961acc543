#include "results/run_record.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/yaml/yaml.h"
#include "support/files.h"

/* Any key but `format` may be absent, and unknown keys are passed over, so that releases and importers can
 * each record what they know. A value of the wrong kind is an error. */

static const char *text_at(const rb_yaml *map, const char *key)
{
    const rb_yaml *node = rb_yaml_get(map, key);
    return node && node->kind == RB_YAML_SCALAR ? node->text : "";
}

static bool read_count(const rb_yaml *map, const char *key, uint64_t *value, rb_error *error)
{
    const rb_yaml *node = rb_yaml_given(map, key);
    return !node || rb_yaml_count(node, 0, UINT64_MAX, value, error);
}

static bool read_real(const rb_yaml *map, const char *key, double *value, rb_error *error)
{
    const rb_yaml *node = rb_yaml_given(map, key);
    return !node || rb_yaml_real(node, RB_NOT_NEGATIVE, value, error);
}

static bool read_flag(const rb_yaml *map, const char *key, bool *value, rb_error *error)
{
    const rb_yaml *node = rb_yaml_given(map, key);
    return !node || rb_yaml_bool(node, value, error);
}

/* A list or mapping, which is empty if the key is absent. NULL on failure. */
static const rb_yaml *items_at(const rb_yaml *map, const char *key, rb_yaml_kind kind, rb_error *error)
{
    static const rb_yaml empty = {0};
    const rb_yaml *node = rb_yaml_given(map, key);
    if (!node)
        return &empty;
    return rb_yaml_expect(node, kind, error) ? node : NULL;
}

static bool read_texts(rb_store *store, const rb_yaml *map, const char *key, const char *const **texts,
                       size_t *count, rb_error *error)
{
    const rb_yaml *list = items_at(map, key, RB_YAML_LIST, error);
    if (!list)
        return false;
    const char **items = RB_NEW(store, const char *, list->count);
    *texts = items;
    *count = list->count;
    for (size_t i = 0; i < list->count; i++)
        if (!rb_yaml_text(list->items[i], &items[i], error))
            return false;
    return true;
}

static bool read_label(rb_store *store, const rb_yaml *node, label *l, rb_error *error)
{
    if (!node || !rb_yaml_text(rb_yaml_need(node, "label", error), &l->text, error))
        return false;
    l->name = rb_yaml_given(node, "name") ? text_at(node, "name") : l->text;
    const rb_yaml *values = items_at(node, "swept", RB_YAML_MAP, error);
    if (!values)
        return false;
    swept_value *swept = RB_NEW(store, swept_value, values->count);
    for (size_t i = 0; i < values->count; i++)
        swept[i] = (swept_value){values->items[i]->key, values->items[i]->text};
    l->swept = swept;
    l->swept_count = values->count;
    return true;
}

static bool read_budget(const rb_yaml *node, rb_budget *budget, rb_error *error)
{
    uint64_t memory_bytes = 0;
    const bool read = read_real(node, "seconds", &budget->seconds, error) &&
                      read_count(node, "iterations", &budget->iterations, error) &&
                      read_count(node, "nodes", &budget->nodes, error) &&
                      read_count(node, "memory_bytes", &memory_bytes, error);
    budget->memory_bytes = memory_bytes;
    return read;
}

static bool read_cells(rb_store *store, run_record *r, rb_error *error)
{
    const rb_yaml *list = items_at(r->root, "cells", RB_YAML_LIST, error);
    if (!list)
        return false;
    recorded_cell *cells = RB_NEW(store, recorded_cell, list->count);
    r->cells = cells;
    r->cell_count = list->count;
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *node = list->items[i];
        if (!read_label(store, rb_yaml_need(node, "problem", error), &cells[i].problem, error) ||
            !read_label(store, rb_yaml_need(node, "planner", error), &cells[i].planner, error) ||
            !read_budget(rb_yaml_get(node, "budget"), &cells[i].budget, error))
            return false;
        const rb_yaml *verified = rb_yaml_get(node, "verified");
        if (!read_real(verified, "sampled_every", &cells[i].sampled_every, error) ||
            !read_flag(verified, "certified", &cells[i].certified, error))
            return false;
    }
    return true;
}

static bool read_inputs(rb_store *store, run_record *r, rb_error *error)
{
    const rb_yaml *list = items_at(r->root, "inputs", RB_YAML_LIST, error);
    if (!list)
        return false;
    rb_input *inputs = RB_NEW(store, rb_input, list->count);
    for (size_t i = 0; i < list->count; i++)
        inputs[i] = (rb_input){.path = text_at(list->items[i], "path"),
                               .hash = strtoull(text_at(list->items[i], "hash"), NULL, 16)};
    r->inputs = inputs;
    r->input_count = list->count;
    return true;
}

static bool read_inflation(const rb_yaml *node, time_inflation *t, rb_error *error)
{
    return read_count(node, "trials", &t->trials, error) && read_count(node, "workers", &t->workers, error) &&
           read_real(node, "ratio", &t->ratio, error) && read_real(node, "low", &t->low, error) &&
           read_real(node, "high", &t->high, error);
}

static bool read_preparations(rb_store *store, run_record *r, rb_error *error)
{
    const rb_yaml *list = items_at(r->root, "prepared", RB_YAML_LIST, error);
    if (!list)
        return false;
    recorded_preparation *items = RB_NEW(store, recorded_preparation, list->count);
    r->preparations = items;
    r->preparation_count = list->count;
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *node = list->items[i];
        items[i] =
            (recorded_preparation){.problem = text_at(node, "problem"), .planner = text_at(node, "planner")};
        if (!read_real(node, "seconds", &items[i].seconds, error) ||
            !read_real(node, "cpu_seconds", &items[i].cpu_seconds, error))
            return false;
    }
    return true;
}

/* Adds the machine of one start of a run, and then those of the ranks, starts and shards nested in it. */
static bool gather_machines(rb_store *store, const rb_yaml *start, recorded_machine **machines, size_t *count,
                            rb_error *error)
{
    static const char *const keys[] = {"other_ranks", "earlier", "merged"};
    const rb_yaml *host = rb_yaml_given(start, "machine");
    const rb_yaml *workers = rb_yaml_get(start, "workers");
    double load = 0, probe_seconds = 0;
    if (!read_real(start, "load", &load, error) || !read_real(start, "probe_seconds", &probe_seconds, error))
        return false;
    if (host)
        *RB_APPEND(store, *machines, *count) = (recorded_machine){.host = text_at(host, "host"),
                                                                  .cpu = text_at(host, "cpu"),
                                                                  .simd = text_at(host, "simd"),
                                                                  .workers = workers ? workers->count : 0,
                                                                  .load = load,
                                                                  .probe_seconds = probe_seconds};
    for (size_t k = 0; k < RB_COUNT_OF(keys); k++) {
        const rb_yaml *others = rb_yaml_get(start, keys[k]);
        for (size_t i = 0; others && i < others->count; i++)
            if (!gather_machines(store, others->items[i], machines, count, error))
                return false;
    }
    return true;
}

bool run_record_machines_differ(const run_record *record)
{
    const recorded_machine *m = record->machines;
    for (size_t i = 1; i < record->machine_count; i++)
        if (strcmp(m[i].cpu, m[0].cpu) != 0 || strcmp(m[i].simd, m[0].simd) != 0)
            return true;
    return false;
}

/* The root may be NULL. */
static void read_descriptions(run_record *r)
{
    const rb_yaml *build = rb_yaml_get(r->root, "build");
    const rb_yaml *host = rb_yaml_get(r->root, "machine");
    const rb_yaml *workers = rb_yaml_get(r->root, "workers");
    const rb_yaml *earlier = rb_yaml_get(r->root, "earlier");
    r->name = text_at(r->root, "name");
    r->command = text_at(r->root, "command");
    r->date = text_at(earlier && earlier->count ? earlier->items[0] : r->root, "date");
    r->version = text_at(build, "version");
    r->commit = text_at(build, "commit");
    r->compiler = text_at(build, "compiler");
    r->flags = text_at(build, "flags");
    r->source_hash = text_at(build, "source_hash");
    r->host = text_at(host, "host");
    r->cpu = text_at(host, "cpu");
    r->simd = text_at(host, "simd");
    r->pin = text_at(r->root, "pin");
    r->workers = workers ? workers->count : 0;
    r->experiment = rb_yaml_given(r->root, "experiment");
}

static bool check_format(const rb_yaml *root, const char *path, rb_error *error)
{
    const rb_yaml *node = rb_yaml_given(root, "format");
    uint64_t format = 0;
    if (!node)
        return rb_fail(error, "%s:1: no `format` key: this is not the record of an rrtbench run", path);
    if (!rb_yaml_count(node, 1, UINT32_MAX, &format, error))
        return false;
    return format <= RESULTS_FORMAT ||
           rb_yaml_fail(node, error,
                        "format %" PRIu64 " comes from a later rrtbench; this one reads up to %d", format,
                        RESULTS_FORMAT);
}

static bool read_root(rb_store *store, const char *path, run_record *r, rb_error *error)
{
    if (!check_format(r->root, path, error))
        return false;
    const rb_yaml *part = rb_yaml_get(r->root, "shard");
    const rb_yaml *columns = rb_yaml_get(r->root, "columns");
    return read_count(r->root, "trials", &r->trials, error) && read_count(r->root, "seed", &r->seed, error) &&
           read_count(part, "index", &r->shard.index, error) &&
           read_count(part, "count", &r->shard.count, error) &&
           read_flag(r->root, "finished", &r->finished, error) &&
           read_flag(r->root, "save_paths", &r->save_paths, error) && read_cells(store, r, error) &&
           read_inputs(store, r, error) && read_preparations(store, r, error) &&
           read_inflation(rb_yaml_get(r->root, "inflation"), &r->inflation, error) &&
           read_texts(store, columns, "swept", &r->swept_columns, &r->swept_column_count, error) &&
           read_texts(store, columns, "counters", &r->counter_columns, &r->counter_column_count, error) &&
           read_texts(store, r->root, "warnings", &r->warnings, &r->warning_count, error);
}

static const char *name_of_folder(rb_store *store, const char *folder)
{
    char full[PATH_MAX];
    const char *slash = realpath(folder, full) ? strrchr(full, '/') : NULL;
    return rb_store_text(store, slash ? slash + 1 : folder);
}

run_record *run_record_of(rb_store *store, const rb_yaml *root, const char *path, rb_error *error)
{
    run_record *r = RB_NEW(store, run_record, 1);
    *r = (run_record){.shard = {1, 1}, .root = root};
    if (root && !read_root(store, path, r, error))
        return NULL;
    read_descriptions(r);
    recorded_machine *machines = NULL;
    if (!gather_machines(store, root, &machines, &r->machine_count, error))
        return NULL;
    r->machines = machines;
    return r;
}

const run_record *run_record_read(rb_store *store, const char *folder, rb_error *error)
{
    if (!is_folder(folder)) {
        rb_fail(error, "%s: %s", folder,
                path_exists(folder) ? "not a results folder, but a file" : "no such folder");
        return NULL;
    }
    const char *path = path_join(store, folder, RUN_FILE);
    const bool recorded = path_exists(path);
    const rb_yaml *root = recorded ? rb_yaml_load(store, path, error) : NULL;
    if (recorded && !root)
        return NULL;
    run_record *r = run_record_of(store, root, path, error);
    if (r && !*r->name)
        r->name = name_of_folder(store, folder);
    return r;
}
