#include "solve/budget_reader.h"

#define UNLIMITED "unlimited"
#define SECONDS ((rb_range){0, 1e9, true})
#define MEGABYTES ((rb_range){0.01, 1e7, false})

static const rb_yaml *limit(rb_store *store, rb_yaml *map, const rb_yaml *inherited, const char *key,
                            const char *fallback)
{
    return rb_yaml_default(store, map, key, inherited ? rb_yaml_get(inherited, key)->text : fallback);
}

static bool read_count_limit(const rb_yaml *node, uint64_t *value, rb_error *error)
{
    return rb_yaml_is(node, UNLIMITED) || rb_yaml_count(node, 1, INT64_MAX, value, error);
}

bool rb_budget_read(rb_loader *loader, rb_yaml *owner, const rb_yaml *inherited, rb_budget *budget)
{
    rb_store *store = loader->store;
    rb_error *error = loader->error;
    rb_yaml *map = rb_yaml_given(owner, "budget");
    if (!map)
        map = rb_yaml_set(store, owner, "budget", rb_yaml_new(store, RB_YAML_MAP));
    if (!rb_yaml_keys(map, RB_NAMES("seconds", "iterations", "nodes", "memory_mb"), error))
        return false;
    map->flow = true;

    *budget = (rb_budget){0};
    double megabytes;
    const rb_yaml *seconds = limit(store, map, inherited, "seconds", "10");
    if (!(rb_yaml_is(seconds, UNLIMITED) || rb_yaml_real(seconds, SECONDS, &budget->seconds, error)) ||
        !read_count_limit(limit(store, map, inherited, "iterations", UNLIMITED), &budget->iterations,
                          error) ||
        !read_count_limit(limit(store, map, inherited, "nodes", UNLIMITED), &budget->nodes, error) ||
        !rb_yaml_real(
            limit(store, map, inherited, "memory_mb", rb_store_format(store, "%d", RB_DEFAULT_MEMORY_MB)),
            MEGABYTES, &megabytes, error))
        return false;
    budget->memory_bytes = (size_t)(megabytes * (double)RB_MEGABYTE);
    /* Nodes alone would not do: a tree that is stuck adds none. */
    return budget->seconds > 0 || budget->iterations > 0 ||
           rb_yaml_fail(map, error, "budget: limit 'seconds' or 'iterations', or a trial may never end");
}
