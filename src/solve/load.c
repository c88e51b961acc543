/* Loading one problem for a user's program. Declared in rrtbench/solve.h. */
#include "io/entry.h"
#include "problems/custom/reader.h"
#include "solve/budget_reader.h"
#include "solve/loaded_problem.h"
#include "solve/offers.h"

/* One of these two. */
typedef struct source {
    const char *path, *yaml;
} source;

static bool add_kinds(rb_loader *loader, const rb_problem_plugin *kinds)
{
    rb_offers offers;
    if (!rb_offers_take(loader->store, NULL, kinds, &offers, loader->error))
        return false;
    for (size_t i = 0; i < offers.kind_count; i++)
        if (!rb_problem_type_add(loader, rb_custom_type(loader->store, &offers.kinds[i])))
            return rb_fail(loader->error, "two kinds of problem are named '%s'", offers.kinds[i].name);
    return true;
}

static rb_yaml *entry_of(rb_loader *loader, source from)
{
    if (!from.path && !from.yaml) {
        rb_fail(loader->error, "the problem's file or text is NULL");
        return NULL;
    }
    rb_yaml *entry = from.path ? rb_yaml_new_text(loader->store, from.path)
                               : rb_entry_parse(loader, "the problem's text", from.yaml);
    return entry ? rb_entry_with_file(loader, entry) : NULL;
}

/* An entry of an experiment may stand for many problems, by a sweep or by a folder of scenes. */
static bool check_is_one_problem(rb_loader *loader, rb_yaml *map)
{
    const rb_yaml *sweep = rb_yaml_given(map, "sweep");
    if (sweep && (sweep->kind != RB_YAML_MAP || sweep->count > 0))
        return rb_yaml_fail(
            sweep, loader->error,
            "a sweep is many problems; choose one, as in rb_problem_parse(\"{file: FILE, KEY: VALUE}\")");
    const rb_problem_type *type = rb_problem_type_of(loader, map);
    if (!type || !type->split)
        return type != NULL;
    const rb_yaml *parts = type->split(loader, map);
    if (parts && parts->count > 0)
        return rb_yaml_fail(map, loader->error, "this is a folder of problems; name the files of one");
    return parts != NULL;
}

static rb_problem *load(rb_store *store, source from, const rb_problem_plugin *kinds, rb_error *error)
{
    rb_loader loader = {.store = store, .error = error};
    rb_loaded_problem *loaded = RB_NEW(store, rb_loaded_problem, 1);
    rb_yaml *map = add_kinds(&loader, kinds) ? entry_of(&loader, from) : NULL;
    if (!rb_yaml_expect(map, RB_YAML_MAP, error) || !check_is_one_problem(&loader, map))
        return NULL;
    /* Nothing else holds the problem yet, so it may still be changed. */
    rb_problem *problem = (rb_problem *)rb_problem_read(&loader, map);
    if (!problem || !rb_budget_read(&loader, map, NULL, &loaded->budget))
        return NULL;
    if (rb_yaml_given(map, "planners"))
        rb_loader_warn(&loader, rb_yaml_get(map, "planners"),
                       "'planners' is ignored, since rb_solve names the planner");
    loaded->warnings = loader.warnings;
    loaded->warning_count = loader.warning_count;
    loaded->store = *store;
    problem->owner = loaded;
    return problem;
}

static rb_problem *load_or_free(source from, const rb_problem_plugin *kinds, rb_error *error)
{
    rb_store store = {0};
    rb_problem *problem = load(&store, from, kinds, error);
    if (!problem)
        rb_store_free(&store);
    return problem;
}

static rb_problem *load_guarded(source from, const rb_problem_plugin *kinds, rb_error *error)
{
    rb_error unwanted;
    rb_memory_guard guard;
    if (setjmp(guard.on_failure) != 0) {
        rb_fail(error ? error : &unwanted, "out of memory while loading the problem");
        return NULL;
    }
    rb_memory_guard_begin(&guard);
    rb_problem *problem = load_or_free(from, kinds, error ? error : &unwanted);
    rb_memory_guard_end(&guard);
    return problem;
}

rb_problem *rb_problem_load(const char *path, const rb_problem_plugin *kinds, rb_error *error)
{
    return load_guarded((source){.path = path}, kinds, error);
}

rb_problem *rb_problem_parse(const char *yaml, const rb_problem_plugin *kinds, rb_error *error)
{
    return load_guarded((source){.yaml = yaml}, kinds, error);
}

const char *rb_problem_warning(const rb_problem *problem, size_t index)
{
    return problem && index < problem->owner->warning_count ? problem->owner->warnings[index] : NULL;
}

void rb_problem_free(rb_problem *problem)
{
    if (!problem)
        return;
    rb_store store = problem->owner->store;
    rb_store_free(&store);
}
