/* Two sets of results, judged cell by cell. docs/guide/regressions.md gives the method. */
#ifndef BENCH_COMPARE_COMPARISON_H
#define BENCH_COMPARE_COMPARISON_H

#include "compare/drift.h"
#include "compare/faults.h"
#include "compare/load.h"
#include "compare/measure.h"

typedef struct comparison_settings {
    double threshold;             /* the least change that matters, as a share */
    double instruction_threshold; /* the same for instructions, which are free of noise */
    double alpha;         /* the chance of any false finding, better or worse, in the whole comparison */
    double steady_drift;  /* as a share; see drift_measure */
    bool by_instructions; /* in place of time */
    bool wall_clock;      /* judge `seconds` even where `cpu_seconds` is there */
    bool same_machine;    /* whatever the records say */
    bool ignore_load;     /* judge time as if the machine had been quiet */
    bool exact;           /* any change of behaviour, or in what was run, fails too */
} comparison_settings;

comparison_settings comparison_defaults(void);

/* The verdict of a whole comparison is the highest of its findings' verdicts. */
typedef enum verdict {
    VERDICT_NONE, /* not measured */
    VERDICT_UNCHANGED,
    VERDICT_INCONCLUSIVE,
    VERDICT_IMPROVED,
    VERDICT_REGRESSION,
    VERDICT_COUNT,
} verdict;

typedef struct finding {
    evidence evidence;
    change_interval range; /* with drift; this and the change are NaN if censoring hides the change */
    verdict verdict;
    bool is_suspect;   /* inconclusive, with an estimate that would be a regression */
    fault_tally tally; /* of a measure that is a fault */
} finding;

typedef struct compared_cell {
    const char *problem, *planner;
    const result_cell *first[SIDE_COUNT]; /* NULL if a side lacks the cell; then only faults are judged */
    size_t trials[SIDE_COUNT];
    size_t pairs; /* 0 if the sides are compared without pairing */
    behaviour behaviour;
    finding findings[MEASURE_COUNT];
} compared_cell;

typedef enum instruction_counter { COUNTER_NONE, COUNTER_HARDWARE, COUNTER_VALGRIND } instruction_counter;

/* One run of each side. */
typedef struct run_pair {
    const results *of[SIDE_COUNT];
    bool is_repeat;                 /* of an earlier round's trials; these come last */
    const struct run_pair *warm_up; /* run before this one, and judged for faults alone; or NULL */
    instruction_counter counter;    /* that gave both sides METRIC_INSTRUCTIONS */
} run_pair;

typedef struct comparison {
    comparison_settings settings;
    const results *of[SIDE_COUNT];   /* the first round's */
    const char *plugins[SIDE_COUNT]; /* in a duel between builds of a plug-in; otherwise NULL */
    size_t round_count;
    compared_cell *cells;
    size_t cell_count, shared_count;
    bool is_duel;
    instruction_counter counter;
    metric_index clock;
    bool same_machine;
    seen_load loads[SIDE_COUNT]; /* none in a duel, whose builds share whatever there is */
    load_level load;             /* the higher of those, and at least light if the speed probe differed */
    drift drift;                 /* all zeros in a duel, whose rounds take turns under it */
    finding all_time;            /* in a duel: the time of all cells that did the same work, together */
    size_t test_count;
    size_t changed_count; /* cells whose behaviour changed */
    size_t inexact_count; /* cells that cannot be shown to be the same, trial for trial */
    bool has_suspect_time;
    verdict verdict;
} comparison;

/* Several rounds are a duel. The results must outlive the comparison. */
comparison *comparison_make(rb_store *store, const run_pair *rounds, size_t round_count,
                            const comparison_settings *settings);
bool comparison_fails(const comparison *c);
bool cell_is_shared(const compared_cell *c);

/* As in the CSV of a verdict, where time is named by its column of trials.csv. */
const char *measure_name(const comparison *c, measure m);
const char *verdict_name(verdict v);

#endif
