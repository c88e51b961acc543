/* Prepared blocks on disk, one file for each key, with a version and a checksum. */
#ifndef BENCH_PREPARE_CACHE_H
#define BENCH_PREPARE_CACHE_H

#include "base/store.h"
#include "trial/preparation.h"

typedef struct build_time {
    double seconds, cpu_seconds; /* the second is summed over the workers */
    uint64_t workers;
} build_time;

typedef struct cache_entry {
    uint64_t key;
    unsigned char *bytes;
    size_t size;
    build_time built;
} cache_entry;

typedef enum cache_result {
    CACHE_HIT,
    CACHE_OTHER_BUILD, /* whole, but made by other sources, which may build other bytes for the same key */
    CACHE_MISS,
    CACHE_UNUSABLE,
} cache_result;

/* Under $RRTBENCH_CACHE, $XDG_CACHE_HOME/rrtbench or ~/.cache/rrtbench. NULL if the first is `none`, or if
 * none of them is set. */
const char *cache_path(rb_store *store, const char *name, uint64_t key);
/* Fills the bytes and times of an entry whose key and size are given. `why` explains an unusable file, after
 * which the bytes hold anything. */
cache_result cache_read(const char *path, cache_entry *entry, rb_error *why);
/* Makes the folder. Readers see the old file or the new one, even if several processes write at once. */
bool cache_write(const char *path, const cache_entry *entry, rb_error *error);

#endif
