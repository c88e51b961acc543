/* The planners that an experiment may name: those built in, and those of its `plugins`. */
#ifndef BENCH_EXPERIMENT_PLANNER_CATALOGUE_H
#define BENCH_EXPERIMENT_PLANNER_CATALOGUE_H

#include "io/loader.h"
#include "rrtbench.h"

typedef struct planner_catalogue {
    const rb_planner **planners; /* the built-in ones first */
    size_t count, built_in_count;
} planner_catalogue;

/* `plugins` is a list of paths, one path, or NULL. Each object becomes one of the loader's inputs. */
bool planner_catalogue_load(rb_loader *loader, rb_yaml *plugins, planner_catalogue *catalogue);

/* NULL if there is none of this name. */
const rb_planner *planner_named(const planner_catalogue *catalogue, const char *name);
/* The planner that the entry's `type` names, or NULL with an error. */
const rb_planner *planner_of_entry(rb_loader *loader, const planner_catalogue *catalogue,
                                   const rb_yaml *entry);

#endif
