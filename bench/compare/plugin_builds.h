/* A duel between two builds of a plug-in: this program runs both sides, each with its own build loaded. */
#ifndef BENCH_COMPARE_PLUGIN_BUILDS_H
#define BENCH_COMPARE_PLUGIN_BUILDS_H

#include "compare/duel_plan.h"
#include "compare/pairing.h"

/* Whether the file is a shared library, going by its name or else by its contents. */
bool is_plugin_build(const char *path);

/* Each side's `name` is the path of a build. Sets the side's `program`, and makes it load that build beside
 * the experiment's other plug-ins. Fails unless the experiment runs a planner of the builds. */
bool plugin_builds_enter(rb_store *store, duel_build sides[SIDE_COUNT], rb_error *error);

#endif
