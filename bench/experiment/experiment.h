/* An experiment file, loaded and checked: problems, the planners that run on each, and their budgets. */
#ifndef BENCH_EXPERIMENT_EXPERIMENT_H
#define BENCH_EXPERIMENT_EXPERIMENT_H

#include "core/store.h"
#include "search/run_trial.h"

/* One key of a sweep, with the value that this problem or planner got. */
typedef struct swept_value {
    const char *key;
    const char *value;
} swept_value;

/* How a problem or planner is known in results. */
typedef struct label {
    const char *text; /* reach[links=20] */
    const char *name; /* reach */
    const swept_value *swept;
    size_t swept_count;
} label;

/* One planner on one problem. */
typedef struct cell {
    label problem_label, planner_label;
    const rb_problem *problem;
    const rb_planner *planner;
    const void *settings;
    rb_budget budget; /* memory_bytes is never 0 */
} cell;

typedef struct input_file {
    const char *path;
    uint64_t hash;
} input_file;

typedef struct experiment {
    const char *name;
    uint64_t trials; /* of each cell */
    uint64_t seed;
    bool time_parts;
    const cell *cells; /* those of one problem stand together */
    size_t cell_count;
    const input_file *inputs; /* the experiment file first */
    size_t input_count;
    const char *const *warnings;
    size_t warning_count;
    /* The file with overrides applied and every default filled in. Loading it gives the same cells. */
    const struct rb_yaml *resolved;
} experiment;

/* What the command line may change. All zeros changes nothing. */
typedef struct experiment_overrides {
    const char *trials, *seed; /* as typed */
    const char *const *sets;   /* KEY=VALUE */
    size_t set_count;
    const char *const *planners; /* keep only these */
    size_t planner_count;
} experiment_overrides;

/* `file` is a path or a bundled experiment's name. All memory belongs to the store. NULL on bad input. */
const experiment *experiment_load(rb_store *store, const char *file, const experiment_overrides *overrides,
                                  rb_error *error);
/* Loads the experiment that a results folder's run.yaml holds under `experiment`. */
const experiment *experiment_load_recorded(rb_store *store, const char *run_yaml_path, rb_error *error);

/* All of a trial's spec but what belongs to the worker. */
rb_trial_spec experiment_trial(const experiment *e, const cell *c, uint64_t trial, rb_simd simd);

#endif
