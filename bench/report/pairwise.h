/* The planners of each problem against one another, as ratios with intervals. */
#ifndef BENCH_REPORT_PAIRWISE_H
#define BENCH_REPORT_PAIRWISE_H

#include "report/summary.h"
#include "report/table.h"
#include "stats/bracket.h"

typedef struct planner_pair {
    const cell_summary *planner, *baseline; /* the baseline is the one with the lower median time */
    bracket time, nodes, success;           /* the planner's over the baseline's */
} planner_pair;

typedef struct problem_pairs {
    const cell_summary *fastest;
    planner_pair *pairs; /* those with the fastest come first, its nearest rival leading */
    size_t count, rival_count;
} problem_pairs;

/* One for each of the summary's problems. */
const problem_pairs *pairwise_compare(rb_store *store, const summary *s);
table pairwise_table(rb_store *store, const summary *s, const problem_pairs *problems);

#endif
