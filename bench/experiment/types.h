/* An experiment once it is loaded: problems, the planners that run on each, and their budgets. */
#ifndef BENCH_EXPERIMENT_TYPES_H
#define BENCH_EXPERIMENT_TYPES_H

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

#endif
