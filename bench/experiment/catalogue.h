/* The planners that an experiment may name: those built in, and those of its `plugins`. */
#ifndef BENCH_EXPERIMENT_CATALOGUE_H
#define BENCH_EXPERIMENT_CATALOGUE_H

#include "io/loader.h"
#include "plugins/plugin.h"

typedef struct catalogue {
    plugin *plugins;
    size_t plugin_count;
} catalogue;

typedef struct found_planner {
    const rb_planner *planner; /* NULL if there is none */
    uint64_t plugin_hash;      /* of its file, or 0 if it is built in */
} found_planner;

/* `plugins` is a list of paths, one path, or NULL. Each object becomes one of the loader's inputs, and the
 * loader can then read its kinds of problem. */
bool catalogue_load(rb_loader *loader, rb_yaml *plugins, catalogue *loaded);

found_planner planner_named(const catalogue *known, const char *name);
/* The planner that the entry's `type` names, or none with an error. */
found_planner planner_of_entry(rb_loader *loader, const catalogue *known, const rb_yaml *entry);

#endif
