/* Loading planners and kinds of problem from a shared object. It stays loaded until the program ends. */
#ifndef BENCH_PLUGINS_PLUGIN_H
#define BENCH_PLUGINS_PLUGIN_H

#include "solve/offers.h"

typedef struct plugin {
    rb_offers offers;
    uint64_t hash; /* of the file */
} plugin;

/* Runs the object's own initialisers. The path must be absolute; errors start with it. */
bool plugin_load(rb_store *store, const char *path, plugin *loaded, rb_error *error);

#endif
