/* An experiment file, loaded and checked: problems, the planners that run on each, and their budgets. */
#ifndef BENCH_EXPERIMENT_EXPERIMENT_H
#define BENCH_EXPERIMENT_EXPERIMENT_H

#include "experiment/label.h"
#include "io/loader.h"
#include "trial/run_trial.h"

/* One planner on one problem. */
typedef struct cell {
    label problem_label, planner_label;
    const rb_problem *problem;
    const rb_planner *planner;
    uint64_t plugin_hash; /* of the file that the planner came from; 0 for a built-in one */
    const void *settings;
    rb_post_settings post;
    rb_budget budget; /* memory_bytes is never 0 */
} cell;

typedef struct labelled_problem {
    label label;
    const rb_problem *problem;
    rb_budget budget;
} labelled_problem;

typedef struct experiment {
    const char *name;
    const char *description; /* "" for none */
    uint64_t trials;         /* of each cell */
    uint64_t seed;
    bool time_parts;
    const labelled_problem *problems;
    size_t problem_count;
    const cell *cells; /* those of one problem stand together */
    size_t cell_count;
    const rb_input *inputs; /* the experiment file first */
    size_t input_count;
    const char *const *warnings;
    size_t warning_count;
    /* The file with overrides applied and every default filled in. Loading it gives the same cells. */
    const rb_yaml *resolved;
    rb_pages *pages; /* hold its problems and settings, to be made read-only while planners run */
} experiment;

/* Which files may leave out planners, and so have no cells. */
typedef enum planners_optional {
    PLANNERS_REQUIRED,
    PLANNERS_OPTIONAL_IN_PROBLEM_FILES,
    PLANNERS_OPTIONAL,
} planners_optional;

/* What the command line may change. All zeros changes nothing. */
typedef struct experiment_overrides {
    const char *trials, *seed; /* as typed */
    const char *const *sets;   /* KEY=VALUE */
    size_t set_count;
    const char *const *planners; /* keep only these */
    size_t planner_count;
    planners_optional planners_optional;
} experiment_overrides;

/* `file` is an experiment file, a problem file or a bundled experiment's name; `overrides` may be NULL.
 * All memory belongs to the store. NULL on bad input. */
const experiment *experiment_load(rb_store *store, const char *file, const experiment_overrides *overrides,
                                  rb_error *error);
/* Loads the experiment that a results folder's run.yaml holds under `experiment`. */
const experiment *experiment_load_recorded(rb_store *store, const char *run_yaml_path, rb_error *error);

/* By its label, or by its name if no other problem has that. NULL stands for the only problem. */
const labelled_problem *experiment_find_problem(const experiment *e, const char *wanted, rb_error *error);

/* All of a trial's spec but what belongs to the worker. */
rb_trial_spec experiment_trial(const experiment *e, const cell *c, uint64_t trial, rb_simd simd);

#endif
