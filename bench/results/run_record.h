/* run.yaml as it is read back: what was run, by which build and on which machine. */
#ifndef BENCH_RESULTS_RUN_RECORD_H
#define BENCH_RESULTS_RUN_RECORD_H

#include "experiment/experiment.h"

#define RUN_FILE "run.yaml"
#define TRIALS_FILE "trials.csv"

/* Raised only when an older release would misread a folder. New keys do not raise it. */
enum { RESULTS_FORMAT = 1 };

/* Part `index` of `count`, from 1. A whole run is 1 of 1. */
typedef struct shard {
    uint64_t index, count;
} shard;
#define SHARD_FORMAT "%" PRIu64 "/%" PRIu64

typedef struct recorded_cell {
    label problem, planner;
    rb_budget budget;
    /* For a plug-in's problem: how far apart a path's states were checked, and whether it was certified too.
     */
    double sampled_every;
    bool certified;
} recorded_cell;

typedef struct recorded_machine {
    const char *host, *cpu, *simd;
    uint64_t workers;
    double load;          /* the share of its CPU time that other programs took */
    double probe_seconds; /* see speed_probe.h */
} recorded_machine;

/* What a planner did once, before its trials on one problem, and outside their times. */
typedef struct recorded_preparation {
    const char *problem, *planner;
    double seconds, cpu_seconds;
} recorded_preparation;

/* The time of some trials beside other workers, over the time of the same trials alone. */
typedef struct time_inflation {
    uint64_t trials; /* 0 if it was not measured */
    uint64_t workers;
    double ratio, low, high; /* with a 95% interval */
} time_inflation;

/* Text that the file lacks is "", and a number 0. */
typedef struct run_record {
    const char *name;    /* the experiment's */
    const char *command; /* the latest that wrote to the folder, quoted for a shell */
    const char *date;    /* when the run began, in UTC: 2026-01-31T12:00:00Z */
    uint64_t trials;     /* asked for in each cell, over all shards */
    uint64_t seed;
    shard shard;
    bool finished; /* every trial of this shard has its row */
    bool save_paths;

    const char *version, *commit, *compiler, *flags, *source_hash; /* of the build */
    const char *host, *cpu, *simd, *pin;
    uint64_t workers;
    /* Every start, MPI rank and merged shard that may have rows here, so one host may come several times. */
    const recorded_machine *machines;
    size_t machine_count;
    time_inflation inflation;
    const recorded_preparation *preparations;
    size_t preparation_count;

    const recorded_cell *cells;
    size_t cell_count;
    const char *const *swept_columns, *const *counter_columns; /* names in trials.csv */
    size_t swept_column_count, counter_column_count;
    const rb_input *inputs;
    size_t input_count;
    const char *const *warnings;
    size_t warning_count;

    const struct rb_yaml *root;       /* the whole file, or NULL */
    const struct rb_yaml *experiment; /* resolved, with `published` and `claims`; or NULL */
} run_record;

/* A folder without run.yaml gives a record that holds only a name, the folder's. NULL on bad input. */
const run_record *run_record_read(rb_store *store, const char *folder, rb_error *error);
/* The same from a tree in memory, which `path` names in messages. */
run_record *run_record_of(rb_store *store, const struct rb_yaml *root, const char *path, rb_error *error);
/* Whether times from different CPU models or vector widths are pooled in the folder. */
bool run_record_machines_differ(const run_record *record);

#endif
