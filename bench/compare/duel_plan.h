/* The plan of a duel, and running one of its builds through the command line that all releases share. */
#ifndef BENCH_COMPARE_DUEL_PLAN_H
#define BENCH_COMPARE_DUEL_PLAN_H

#include "compare/comparison.h"
#include "support/exit_status.h"

typedef struct duel_build {
    const char *name;            /* as the user gave it: the program, or the plug-in that it loads */
    const char *const *launcher; /* words that go before the program, ending with NULL; or NULL */
    const char *program;
    const char *plugin; /* the absolute path of that plug-in, or NULL */
    const char *file;
    experiment_overrides overrides; /* passed on to `run` */
} duel_build;

typedef struct duel_plan {
    duel_build sides[SIDE_COUNT];
    uint64_t rounds, passes;
    int cpu;                     /* the system's number; -1 for the one that this process is on */
    const char *folder;          /* keeps each round's results; NULL for a temporary one */
    instruction_counter counter; /* of a duel on instructions; COUNTER_NONE for whichever there is */
    comparison_settings settings;
} duel_plan;

/* Adds a KEY=VALUE that outranks those before it. */
void duel_build_set(rb_store *store, duel_build *d, const char *setting);
/* Runs one shard on one worker into `folder`, with what it prints in FOLDER.log, and reads the results. */
exit_status duel_build_run(rb_store *store, const duel_build *d, shard part, const char *folder,
                           const results **ran, rb_error *error);

#endif
