/* Path lengths in forms that do not reward a planner for solving only the easy trials. */
#ifndef BENCH_REPORT_PATH_COSTS_H
#define BENCH_REPORT_PATH_COSTS_H

#include "report/pooling.h"
#include "stats/sample.h"

/* For each cell, the shortest verified path of any planner on its problem. NaN if there is none. */
const double *best_known_lengths(rb_store *store, const results *r);
/* Each trial's length over the best known, and infinity if it is unsolved. */
sample relative_cost_sample(rb_store *store, const result_cell *c, double best_length);

typedef struct paired_lengths {
    size_t both_ran, both_solved; /* trials of the same scene and index, and so of the same seed */
    bracket ratio;                /* the median of those trials' own ratios */
} paired_lengths;

/* The two groups have the same scenes in the same order. */
paired_lengths compare_lengths(cell_group top, cell_group bottom);

#endif
