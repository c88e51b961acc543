/* A duel between two builds of a plug-in: this program runs both sides, each with its own build loaded. */
#ifndef BENCH_COMPARE_PLUGIN_BUILDS_H
#define BENCH_COMPARE_PLUGIN_BUILDS_H

#include "compare/duel_build.h"
#include "compare/pairing.h"

/* By its name, or else by its contents. */
bool is_plugin_build(const char *path);

/* Each side's `name` is the path of a build. This sets its `program`, and has it load the build with those
 * of the experiment's plug-ins that are no build of the same one. It fails unless the
 * experiment runs a planner of theirs. */
bool plugin_builds_enter(rb_store *store, duel_build sides[SIDE_COUNT], rb_error *error);

#endif
