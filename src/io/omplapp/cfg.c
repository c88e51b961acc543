/* An OMPL.app .cfg file as a problem, or with its [benchmark] and [planner] sections as an experiment. */
#include "io/foreign.h"
#include "io/omplapp/omplapp.h"

static void copy_setting(rb_store *store, const rb_yaml *ini, const char *theirs, rb_yaml *map,
                         const char *ours)
{
    const rb_yaml *entry = rb_yaml_get(ini, theirs);
    if (entry)
        rb_yaml_set(store, map, ours, rb_yaml_copy(store, entry));
}

static bool read_benchmark(rb_loader *loader, const rb_yaml *ini, rb_yaml *experiment)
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
    const rb_yaml *runs = rb_yaml_get(ini, "benchmark.run_count");
    if (runs && rb_ini_is_zero(runs))
        rb_loader_warn(loader, runs,
                       "run_count = 0 asks for as many runs as fit in time_limit, which favours short ones; "
                       "each trial gets the whole limit, and --trials says how many");
    else
        copy_setting(store, ini, "benchmark.run_count", experiment, "trials");
    rb_yaml *budget = rb_yaml_set(store, experiment, "budget", rb_yaml_new(store, RB_YAML_MAP));
    copy_setting(store, ini, "benchmark.time_limit", budget, "seconds");
    copy_setting(store, ini, "benchmark.mem_limit", budget, "memory_mb");
    for (size_t i = 0; i < RB_COUNT_OF(hints); i++)
        if (rb_yaml_get(ini, hints[i][0]))
            rb_loader_warn(loader, rb_yaml_get(ini, hints[i][0]), "%s", hints[i][1]);
    return true;
}

#define NO_SECTION "'%.60s' is in none of [problem], [benchmark] and [planner]"

/* NULL if every entry is in a known section. */
static const rb_yaml *first_stray(const rb_yaml *ini)
{
    for (size_t i = 0; i < ini->count; i++) {
        const rb_yaml *entry = ini->items[i];
        if (!rb_ini_name_in(entry, "problem") && !rb_ini_name_in(entry, "benchmark") &&
            !rb_ini_name_in(entry, "planner"))
            return entry;
    }
    return NULL;
}

static rb_yaml *as_problem(rb_loader *loader, rb_foreign_file *file)
{
    const rb_yaml *ini = rb_ini_parse(loader->store, &file->text, loader->error);
    if (!ini)
        return NULL;
    const rb_yaml *stray = first_stray(ini), *threshold = rb_yaml_get(ini, "problem.objective.threshold");
    if (stray)
        rb_loader_warn(loader, stray, NO_SECTION, stray->key);
    if (threshold && !rb_ini_is_zero(threshold))
        rb_loader_warn(
            loader, threshold,
            "objective.threshold is left out of a problem's `file`; give rrt-star a `cost_threshold`");
    return rb_ompl_problem(loader, ini);
}

static rb_yaml *as_experiment(rb_loader *loader, rb_foreign_file *file)
{
    rb_store *store = loader->store;
    const rb_yaml *ini = rb_ini_parse(store, &file->text, loader->error),
                  *stray = ini ? first_stray(ini) : NULL;
    if (stray)
        rb_yaml_fail(stray, loader->error, NO_SECTION, stray->key);
    if (!ini || stray)
        return NULL;
    rb_yaml *problem = rb_ompl_problem(loader, ini), *experiment = rb_yaml_new(store, RB_YAML_MAP);
    if (!problem || !read_benchmark(loader, ini, experiment))
        return NULL;
    if (!rb_yaml_get(problem, "name"))
        rb_yaml_set(store, problem, "name", rb_yaml_new_text(store, rb_file_stem(store, file->path)));
    rb_yaml_append(store, rb_yaml_set(store, experiment, "problems", rb_yaml_new(store, RB_YAML_LIST)),
                   problem);
    rb_yaml_set(store, experiment, "planners", rb_ompl_planners(loader, ini));
    return experiment;
}

const rb_foreign_format rb_ompl_cfg_format = {
    .extension = ".cfg", .problem = as_problem, .experiment = as_experiment};
