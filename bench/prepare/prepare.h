/* Making what planners prepare for their trials, or fetching it from the cache, timed apart from them. */
#ifndef BENCH_PREPARE_PREPARE_H
#define BENCH_PREPARE_PREPARE_H

#include <stdio.h>

#include "experiment/experiment.h"
#include "prepare/cache.h"

typedef struct prepare_request {
    size_t workers; /* 0 for one on each CPU */
    FILE *messages; /* optional: told of each build, and of a cache file that cannot be used */
} prepare_request;

/* What one cell's trials share. Cells with the same key, other than 0, have the same block and times. */
typedef struct prepared_cell {
    const cell *cell;
    unsigned char *block; /* in pages of its own, which are read-only once it is built */
    size_t size;
    uint64_t key, checksum;
    bool cached; /* it came from the cache, and the times are those of the build that made it */
    build_time built;
    bool owns_block; /* it is the first cell that has it */
} prepared_cell;

/* All zeros is an empty set. */
typedef struct preparations {
    prepared_cell *items;
    size_t count;
    rb_store store;
} preparations;

/* Prepares for each of these cells whose planner asks for it. Its threads are gone when it returns, so the
 * caller may fork. False if memory ran out or a worker could not be set up. Close the set either way. */
bool preparations_make(preparations *set, const cell *cells, size_t cell_count, prepare_request request,
                       rb_error *error);
/* For rb_trial_spec.prepared. NULL if the cell has none, or the set is NULL. */
const unsigned char *preparations_find(const preparations *set, const cell *c);
/* Sets the key `prepared` of run.yaml's root, unless the set is empty or NULL. */
void preparations_record(const preparations *set, rb_store *store, struct rb_yaml *root);
void preparations_close(preparations *set);

#endif
