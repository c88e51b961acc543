/* Takes a measurement in a results folder: a value, or a ratio on one scene or over a family of them. */
#ifndef BENCH_REPORT_CLAIMS_MEASURE_H
#define BENCH_REPORT_CLAIMS_MEASURE_H

#include "report/claims/values.h"

typedef struct measured_side {
    cell_group cells;
    bracket value; /* over all of their trials */
    size_t solved, trials;
    bool works_past_first_path;
} measured_side;

typedef struct scene_pair {
    bracket subject, baseline;
} scene_pair;

typedef struct measured {
    bracket value; /* the ratio, if there is a baseline */
    measured_side subject, baseline;
    /* Only for a ratio over a family. */
    scene_pair *scenes;
    size_t scene_count;
    size_t lower, higher; /* scenes where the subject is so, whatever censored trials need */
    size_t unknown;       /* scenes that say nothing, as where neither planner solved */
} measured;

/* False if the folder lacks the cells. */
bool measure(rb_store *store, const results *r, const measurement *m, measured *result);
/* The same for given cells. The two groups have the same scenes in the same order. */
measured measure_ratio(rb_store *store, const results *r, const measurement *m, cell_group subject,
                       cell_group baseline);

#endif
