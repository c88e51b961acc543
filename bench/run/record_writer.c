#include "run/record_writer.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

#include "base/yaml/yaml.h"
#include "support/build_info.h"
#include "support/files.h"

/* A list or mapping being filled. */
typedef struct section {
    rb_store *store;
    rb_yaml *node;
} section;

/* The key is NULL within a list. */
static rb_yaml *put(section s, const char *key, rb_yaml *value)
{
    return key ? rb_yaml_set(s.store, s.node, key, value) : rb_yaml_append(s.store, s.node, value);
}

static void put_text(section s, const char *key, const char *text)
{
    put(s, key, rb_yaml_new_text(s.store, text));
}

static void put_count(section s, const char *key, uint64_t count)
{
    put(s, key, rb_yaml_new_count(s.store, count));
}

static section put_section(section s, const char *key, rb_yaml_kind kind)
{
    return (section){s.store, put(s, key, rb_yaml_new(s.store, kind))};
}

static section put_line(section s, const char *key, rb_yaml_kind kind)
{
    const section line = put_section(s, key, kind);
    line.node->flow = true;
    return line;
}

static void put_date(section root)
{
    const time_t now = time(NULL);
    struct tm parts;
    char text[32];
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));
    put_text(root, "date", text);
}

static void put_build(section root)
{
    const build_info info = this_build();
    const section build = put_section(root, "build", RB_YAML_MAP);
    put_text(build, "version", info.version);
    put_text(build, "commit", info.commit);
    put_text(build, "source_hash", info.source_hash);
    put_text(build, "compiler", info.compiler);
    put_text(build, "flags", info.flags);
}

static void put_machine(section root, const run_plan *plan)
{
    const machine *m = plan->machine;
    const section s = put_section(root, "machine", RB_YAML_MAP);
    put_text(s, "host", m->host);
    put_text(s, "cpu", m->cpu);
    put_text(s, "system", m->system);
    put_text(s, "simd", rb_simd_name(plan->simd));
    put_count(s, "packages", machine_count(m, HWLOC_OBJ_PACKAGE));
    put_count(s, "numa_nodes", machine_count(m, HWLOC_OBJ_NUMANODE));
    put_count(s, "cores", machine_count(m, HWLOC_OBJ_CORE));
    put_count(s, "hardware_threads", machine_count(m, HWLOC_OBJ_PU));
    put_text(s, "allowed_cpus", cpus_text(s.store, m->allowed));
    if (m->cpu_quota > 0)
        put(s, "cpu_quota", rb_yaml_new_real(s.store, m->cpu_quota));
}

rb_yaml *record_add_start(record_writer *w, const char *key, const rb_yaml *other)
{
    static const char *const kept[] = {"command", "date",        "shard",  "machine", "pin",
                                       "workers", "other_ranks", "merged", "load",    "probe_seconds"};
    const section root = {w->store, w->root};
    section list = {w->store, rb_yaml_get(w->root, key)};
    if (!list.node)
        list = put_section(root, key, RB_YAML_LIST);
    const section start = put_section(list, NULL, RB_YAML_MAP);
    for (size_t i = 0; i < RB_COUNT_OF(kept); i++)
        if (rb_yaml_get(other, kept[i]))
            put(start, kept[i], rb_yaml_copy(w->store, rb_yaml_get(other, kept[i])));
    return start.node;
}

/* Rows from before a resume may have been timed on another machine, so the record keeps each start. */
static void put_earlier(record_writer *w, const rb_yaml *before)
{
    const rb_yaml *older = rb_yaml_get(before, "earlier");
    const section list = put_section((section){w->store, w->root}, "earlier", RB_YAML_LIST);
    for (size_t i = 0; older && i < older->count; i++)
        put(list, NULL, rb_yaml_copy(w->store, older->items[i]));
    record_add_start(w, "earlier", before);
}

static void put_label(section of_cell, const char *key, const label *l)
{
    const section s = put_line(of_cell, key, RB_YAML_MAP);
    put_text(s, "label", l->text);
    put_text(s, "name", l->name);
    if (l->swept_count == 0)
        return;
    const section swept = put_line(s, "swept", RB_YAML_MAP);
    for (size_t i = 0; i < l->swept_count; i++)
        put_text(swept, l->swept[i].key, l->swept[i].value);
}

static void put_cell(section cells, const cell *c)
{
    const section s = put_section(cells, NULL, RB_YAML_MAP);
    put_label(s, "problem", &c->problem_label);
    put_label(s, "planner", &c->planner_label);
    const section budget = put_line(s, "budget", RB_YAML_MAP);
    if (c->budget.seconds > 0)
        put(budget, "seconds", rb_yaml_new_real(s.store, c->budget.seconds));
    if (c->budget.iterations)
        put_count(budget, "iterations", c->budget.iterations);
    if (c->budget.nodes)
        put_count(budget, "nodes", c->budget.nodes);
    put_count(budget, "memory_bytes", c->budget.memory_bytes);
    if (rb_problem_is_built_in(c->problem))
        return;
    const section verified = put_line(s, "verified", RB_YAML_MAP);
    put(verified, "sampled_every",
        rb_yaml_new_real(s.store, c->problem->edges.resolution / RB_VERIFY_REFINEMENT));
    put(verified, "certified", rb_yaml_new_bool(s.store, c->problem->verification == RB_VERIFIED_BY_KIND));
}

static void put_experiment(section root, const run_plan *plan)
{
    const experiment *e = plan->experiment;
    put_count(root, "trials", e->trials);
    const section inputs = put_section(root, "inputs", RB_YAML_LIST);
    for (size_t i = 0; i < e->input_count; i++) {
        const section input = put_line(inputs, NULL, RB_YAML_MAP);
        put_text(input, "path", e->inputs[i].path);
        put_text(input, "hash", rb_store_format(root.store, "0x%016" PRIx64, e->inputs[i].hash));
    }
    const section columns = put_section(root, "columns", RB_YAML_MAP);
    const section swept = put_line(columns, "swept", RB_YAML_LIST);
    const section counters = put_line(columns, "counters", RB_YAML_LIST);
    for (size_t i = 0; i < plan->columns.extra_count; i++) {
        const extra_column *column = &plan->columns.extras[i];
        if (!column_is_list(column))
            put_text(column_is_swept(column) ? swept : counters, NULL, column->name);
    }
    const section cells = put_section(root, "cells", RB_YAML_LIST);
    for (size_t i = 0; i < e->cell_count; i++)
        put_cell(cells, &e->cells[i]);
    put(root, "experiment", rb_yaml_copy(root.store, e->resolved));
}

static void put_request(section root, const run_plan *plan)
{
    put_count(root, "format", RESULTS_FORMAT);
    put_text(root, "name", plan->experiment->name);
    put_text(root, "command", plan->command);
    put_date(root);
    put(root, "finished", rb_yaml_new_bool(root.store, false));
    put_count(root, "trials", plan->experiment->trials);
    put_count(root, "seed", plan->experiment->seed);
    const section part = put_line(root, "shard", RB_YAML_MAP);
    put_count(part, "index", plan->shard.index);
    put_count(part, "count", plan->shard.count);
    put(root, "save_paths", rb_yaml_new_bool(root.store, plan->save_paths));
}

record_writer record_begin(rb_store *store, const run_plan *plan, const run_record *before)
{
    record_writer w = {store, plan->folder, rb_yaml_new(store, RB_YAML_MAP)};
    const section root = {store, w.root};
    put_request(root, plan);
    put_build(root);
    put_machine(root, plan);
    put_text(root, "pin", pin_mode_name(plan->placement.pin));
    put_section(root, "workers", RB_YAML_LIST);
    put_section(root, "warnings", RB_YAML_LIST);
    preparations_record(plan->prepared, store, w.root);
    if (before)
        put_earlier(&w, before->root);
    put_experiment(root, plan);
    return w;
}

record_writer record_amend(rb_store *store, const run_plan *plan, const run_record *before)
{
    const record_writer w = {store, plan->folder, rb_yaml_copy(store, before->root)};
    put_experiment((section){store, w.root}, plan);
    return w;
}

static void add_worker(record_writer *w, const worker_place *asked, const binding *got)
{
    const section s = put_line((section){w->store, rb_yaml_get(w->root, "workers")}, NULL, RB_YAML_MAP);
    const bool pinned = !got->failure && asked->core >= 0;
    put_text(s, "cpus", got->cpus);
    put(s, "pinned", rb_yaml_new_bool(w->store, pinned));
    if (pinned) {
        put_count(s, "core", (uint64_t)asked->core);
        put_count(s, "numa_node", (uint64_t)asked->numa_node);
    }
}

void record_set_workers(record_writer *w, const placement *p, const binding *bindings)
{
    for (size_t i = 0; i < p->worker_count; i++)
        add_worker(w, &p->places[i], &bindings[i]);
}

bool record_add_warning(record_writer *w, const char *text)
{
    rb_yaml *list = rb_yaml_get(w->root, "warnings");
    for (size_t i = 0; i < list->count; i++)
        if (rb_yaml_is(list->items[i], text))
            return false;
    put_text((section){w->store, list}, NULL, text);
    return true;
}

void record_set_load(record_writer *w, double share, double probe_seconds)
{
    put((section){w->store, w->root}, "load", rb_yaml_new_real(w->store, round(100 * share) / 100));
    if (probe_seconds > 0 && probe_seconds < 1) /* a planner may have written over the readings */
        put((section){w->store, w->root}, "probe_seconds",
            rb_yaml_new_real(w->store, round(1e9 * probe_seconds) / 1e9));
}

void record_set_inflation(record_writer *w, const time_inflation *t)
{
    const section s = put_line((section){w->store, w->root}, "inflation", RB_YAML_MAP);
    put_count(s, "trials", t->trials);
    put_count(s, "workers", t->workers);
    put(s, "ratio", rb_yaml_new_real(w->store, t->ratio));
    put(s, "low", rb_yaml_new_real(w->store, t->low));
    put(s, "high", rb_yaml_new_real(w->store, t->high));
}

const char *mixed_times_warning(rb_store *store, const run_record *record, const char *cpu, const char *simd)
{
    if (strcmp(record->cpu, cpu) == 0 && strcmp(record->simd, simd) == 0)
        return NULL;
    return rb_store_format(store, "times from %s (%s) and from %s (%s) are mixed in this folder", record->cpu,
                           record->simd, cpu, simd);
}

bool record_save(record_writer *w, bool finished, rb_error *error)
{
    rb_yaml_set(w->store, w->root, "finished", rb_yaml_new_bool(w->store, finished));
    atomic_file file;
    if (!atomic_file_open(&file, path_join(w->store, w->folder, RUN_FILE), error))
        return false;
    file.durable = true;
    rb_store scratch = {0};
    fputs(rb_yaml_emit(&scratch, w->root), file.stream);
    rb_store_free(&scratch);
    return atomic_file_commit(&file, error);
}
