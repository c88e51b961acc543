/* An OMPL.app .cfg file as a problem, or with its [benchmark] and [planner] sections as an experiment. */
#include <stdio.h>
#include <string.h>

#include "formats/foreign.h"
#include "formats/number.h"
#include "formats/ompl/problem.h"

/* One of OMPL's planners that has a counterpart here. */
typedef struct counterpart {
    const char *theirs, *ours;
    bool with_controls;
    const char *goal_bias; /* OMPL's default, or NULL if it has no such parameter */
} counterpart;

static const counterpart counterparts[] = {
    {"rrt", "rrt", false, "0.05"},          {"rrtconnect", "rrt-connect", false, NULL},
    {"rrtstar", "rrt-star", false, "0.05"}, {"rrt", "kino-rrt", true, "0.05"},
    {"sst", "sst", true, "0.05"},
};

typedef struct planner_list {
    rb_loader *loader;
    bool with_controls;
    rb_yaml *list;
    rb_yaml *latest[RB_COUNT_OF(counterparts)];
    size_t counts[RB_COUNT_OF(counterparts)];
    rb_name_list lacking;
    const rb_yaml *first_lacking;
} planner_list;

static const counterpart *counterpart_of(const planner_list *p, const char *name)
{
    for (size_t i = 0; i < RB_COUNT_OF(counterparts); i++)
        if (strcmp(counterparts[i].theirs, name) == 0 && counterparts[i].with_controls == p->with_controls)
            return &counterparts[i];
    return NULL;
}

static void add_planner(planner_list *p, const counterpart *kind, const rb_yaml *at)
{
    rb_store *store = p->loader->store;
    const size_t index = (size_t)(kind - counterparts);
    rb_yaml *planner = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), at->file, at->line);
    rb_yaml_set(store, planner, "type", rb_yaml_new_text(store, kind->ours));
    if (++p->counts[index] > 1)
        rb_yaml_set(store, planner, "name",
                    rb_yaml_new_text(store, rb_store_format(store, "%s-%zu", kind->ours, p->counts[index])));
    if (kind->goal_bias)
        rb_yaml_default(store, planner, "goal_bias", kind->goal_bias);
    p->latest[index] = rb_yaml_append(store, p->list, planner);
}

static void set_parameter(const planner_list *p, const counterpart *kind, const char *name,
                          const rb_yaml *entry)
{
    rb_store *store = p->loader->store;
    rb_yaml *planner = p->latest[kind - counterparts];
    double value;
    if (strcmp(name, "name") == 0)
        rb_yaml_set(store, planner, "name", rb_ompl_text(store, entry));
    else if (strcmp(name, "goal_bias") == 0 && kind->goal_bias)
        rb_yaml_set(store, planner, "goal_bias", rb_yaml_copy(store, entry));
    else if (strcmp(name, "range") != 0 || kind->with_controls)
        rb_loader_warn(p->loader, entry, "%s.%.60s is not supported, and is left out", kind->theirs, name);
    else if (!rb_parse_real(entry->text, &value, NULL) || value != 0) /* to OMPL, 0 is the default */
        rb_yaml_set(store, planner, "step", rb_yaml_copy(store, entry));
}

static void note_lacking(planner_list *p, const char *name, const rb_yaml *at)
{
    for (size_t i = 0; i < p->lacking.count; i++)
        if (strcmp(p->lacking.names[i], name) == 0)
            return;
    rb_name_list_add(p->loader->store, &p->lacking, name);
    p->first_lacking = p->first_lacking ? p->first_lacking : at;
}

/* `rrt=` adds a planner, and `rrt.range=10` goes to the latest of its kind. */
static void read_planner_entry(planner_list *p, const char *key, const rb_yaml *entry)
{
    const size_t length = strcspn(key, ".");
    const char *name = rb_store_format(p->loader->store, "%.*s", (int)length, key);
    const counterpart *kind = counterpart_of(p, name);
    if (strcmp(name, "problem") == 0) {
        rb_loader_warn(p->loader, entry, "%.60s is left out: all planners get the same problem", key);
        return;
    }
    if (!kind) {
        note_lacking(p, name, entry);
        return;
    }
    if (!key[length] || !p->latest[kind - counterparts])
        add_planner(p, kind, entry);
    if (key[length])
        set_parameter(p, kind, key + length + 1, entry);
}

static void warn_of_lacking(const planner_list *p, const char *instead)
{
    char names[512] = "";
    for (size_t i = 0, used = 0; i < p->lacking.count && used < sizeof names; i++)
        used +=
            (size_t)snprintf(names + used, sizeof names - used, "%s%s", i ? ", " : "", p->lacking.names[i]);
    rb_loader_warn(p->loader, p->first_lacking, "left out planners that rrtbench lacks: %s%s%s", names,
                   instead ? "; running " : "", instead ? instead : "");
}

static rb_yaml *planners_of(rb_loader *loader, const rb_ini *ini)
{
    planner_list p = {.loader = loader,
                      .with_controls = rb_ini_get(ini, "problem.control") != NULL,
                      .list = rb_yaml_new(loader->store, RB_YAML_LIST)};
    for (size_t i = 0; i < ini->count; i++) {
        const char *key = rb_ini_name_in(ini->entries[i], "planner");
        if (key)
            read_planner_entry(&p, key, ini->entries[i]);
    }
    const char *instead = p.list->count ? NULL : p.with_controls ? "kino-rrt" : "rrt-connect";
    if (instead)
        rb_yaml_append(loader->store, p.list, rb_yaml_new_text(loader->store, instead));
    if (p.first_lacking)
        warn_of_lacking(&p, instead);
    return p.list;
}

static void copy_setting(rb_store *store, const rb_ini *ini, const char *theirs, rb_yaml *map,
                         const char *ours)
{
    const rb_yaml *entry = rb_ini_get(ini, theirs);
    if (entry)
        rb_yaml_set(store, map, ours, rb_yaml_copy(store, entry));
}

static bool read_benchmark(rb_loader *loader, const rb_ini *ini, rb_yaml *experiment)
{
    static const char *const hints[][2] = {
        {"benchmark.save_paths", "save_paths is left out; use --save-paths"},
        {"benchmark.output", "output is left out; use -o"},
        {"benchmark.simplify", "simplify is left out; paths are kept as found"}};
    rb_store *store = loader->store;
    if (!rb_ompl_check_keys(
            loader, ini, "benchmark",
            RB_NAMES("time_limit", "mem_limit", "run_count", "save_paths", "output", "simplify")))
        return false;
    copy_setting(store, ini, "benchmark.run_count", experiment, "trials");
    rb_yaml *budget = rb_yaml_set(store, experiment, "budget", rb_yaml_new(store, RB_YAML_MAP));
    copy_setting(store, ini, "benchmark.time_limit", budget, "seconds");
    copy_setting(store, ini, "benchmark.mem_limit", budget, "memory_mb");
    for (size_t i = 0; i < RB_COUNT_OF(hints); i++)
        if (rb_ini_get(ini, hints[i][0]))
            rb_loader_warn(loader, rb_ini_get(ini, hints[i][0]), "%s", hints[i][1]);
    return true;
}

static bool check_sections(rb_loader *loader, const rb_ini *ini)
{
    for (size_t i = 0; i < ini->count; i++) {
        const rb_yaml *entry = ini->entries[i];
        if (!rb_ini_name_in(entry, "problem") && !rb_ini_name_in(entry, "benchmark") &&
            !rb_ini_name_in(entry, "planner"))
            return rb_yaml_fail(entry, loader->error,
                                "'%.60s' is in none of [problem], [benchmark] and [planner]", entry->key);
    }
    return true;
}

static rb_yaml *as_problem(rb_loader *loader, rb_foreign_file *file)
{
    rb_ini ini;
    return rb_ini_parse(loader->store, &file->text, &ini, loader->error) ? rb_ompl_problem(loader, &ini)
                                                                         : NULL;
}

static rb_yaml *as_experiment(rb_loader *loader, rb_foreign_file *file)
{
    rb_store *store = loader->store;
    rb_ini ini;
    if (!rb_ini_parse(store, &file->text, &ini, loader->error) || !check_sections(loader, &ini))
        return NULL;
    rb_yaml *problem = rb_ompl_problem(loader, &ini), *experiment = rb_yaml_new(store, RB_YAML_MAP);
    if (!problem || !read_benchmark(loader, &ini, experiment))
        return NULL;
    if (!rb_yaml_get(problem, "name"))
        rb_yaml_set(store, problem, "name", rb_yaml_new_text(store, rb_file_stem(store, file->path)));
    rb_yaml_append(store, rb_yaml_set(store, experiment, "problems", rb_yaml_new(store, RB_YAML_LIST)),
                   problem);
    rb_yaml_set(store, experiment, "planners", planners_of(loader, &ini));
    return experiment;
}

const rb_foreign_format rb_ompl_cfg_format = {
    .ending = ".cfg", .problem = as_problem, .experiment = as_experiment};
