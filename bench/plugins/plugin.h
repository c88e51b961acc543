/* Loading planners from a shared object. It stays loaded until the program ends. */
#ifndef BENCH_PLUGINS_PLUGIN_H
#define BENCH_PLUGINS_PLUGIN_H

#include <stdint.h>

#include "base/store.h"
#include "rrtbench.h"

enum { PLUGIN_MAX_PLANNERS = 256 };

typedef struct plugin {
    const rb_planner *planners; /* checked copies */
    size_t planner_count;
    uint64_t hash; /* of the file */
} plugin;

/* Runs the object's own initialisers. The path must be absolute; errors start with it. */
bool plugin_load(rb_store *store, const char *path, plugin *loaded, rb_error *error);

#endif
