/* The results folders given to `merge`, checked to be shards of one run. */
#ifndef BENCH_RUN_CLUSTER_SHARD_SET_H
#define BENCH_RUN_CLUSTER_SHARD_SET_H

#include "run/resume.h"

typedef struct shard_folder {
    const char *path;
    folder_state state;
    uint64_t trials_left;
} shard_folder;

typedef struct shard_set {
    shard_folder *folders; /* by their shard's index */
    size_t count;
    const cell *cells; /* only their labels are filled in */
} shard_set;

/* Reads and checks every row. Fails for shards of different runs, and for one that is given twice. */
bool shard_set_read(rb_store *store, const char *const *paths, size_t count, shard_set *set, rb_error *error);
/* Names the shards that are missing or unfinished. NULL if the set is whole. */
const char *shard_set_gaps(rb_store *store, const shard_set *set);

#endif
