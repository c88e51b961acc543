/* Running one build of rrtbench through its command line, which is all that releases have in common. */
#ifndef BENCH_COMPARE_DUEL_BUILD_H
#define BENCH_COMPARE_DUEL_BUILD_H

#include "results/results.h"
#include "support/exit_status.h"

typedef struct duel_build {
    const char *name;            /* as the user gave it: the program, or the plug-in that it loads */
    const char *const *launcher; /* words that go before the program, ending with NULL; or NULL */
    const char *program;
    const char *plugin; /* the absolute path of that plug-in, or NULL */
    const char *file;
    experiment_overrides overrides; /* passed on to `run` */
} duel_build;

/* Adds a KEY=VALUE that outranks those before it. */
void duel_build_set(rb_store *store, duel_build *d, const char *setting);
/* Runs one shard on one worker into `folder`, with what it prints in FOLDER.log, and reads the results. */
exit_status duel_build_run(rb_store *store, const duel_build *d, shard part, const char *folder,
                           const results **ran, rb_error *error);

#endif
