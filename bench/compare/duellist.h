/* Running one build of rrtbench through its command line, which is all that releases have in common. */
#ifndef BENCH_COMPARE_DUELLIST_H
#define BENCH_COMPARE_DUELLIST_H

#include "results/results.h"

typedef enum duel_status { DUEL_DONE, DUEL_BAD_INPUT, DUEL_FAILED, DUEL_INTERRUPTED } duel_status;

typedef struct duellist {
    const char *program;
    const char *file;
    const char *const *options; /* more words for `run` */
    size_t option_count;
} duellist;

/* Runs one shard on one worker into `folder`, with what it prints in FOLDER.log, and reads the results. */
duel_status duellist_run(rb_store *store, const duellist *d, shard part, const char *folder,
                         const results **ran, rb_error *error);

#endif
