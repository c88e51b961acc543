/* Joins the cells of a family of scenes into one, so that a hundred scenes read as a row. */
#ifndef BENCH_REPORT_POOLING_H
#define BENCH_REPORT_POOLING_H

#include "experiment/quantity.h"
#include "results/results.h"
#include "stats/proportion.h"

/* One planner's cells on one or more scenes. */
typedef struct cell_group {
    const result_cell **cells;
    size_t count;
} cell_group;

typedef struct pooled_results {
    const results *results;   /* the very same, if no cells were joined */
    const cell_group *groups; /* what each of its cells was made from */
} pooled_results;

/* Joins problems that differ only in these swept keys, as label_without takes them. `keys` may be NULL.
 * A joined cell has its scenes' trials one after another, but no seeds, digests or hosts. */
pooled_results results_pool(rb_store *store, const results *r, const char *const *keys);

/* The solved trials of each scene. */
const binomial_count *group_solved_counts(rb_store *store, cell_group scenes);
estimate group_success(cell_group scenes);
/* The lowest of the scenes' limits on a metric, as cell_limit gives them. */
double group_limit(cell_group scenes, const char *metric);
/* Keeps the scenes that both groups have, in the order of `a`. A scene is known by its problem's label, or
 * with `m` by its place in the families of that measurement's subject (`a`) and baseline (`b`). */
void groups_keep_shared(rb_store *store, const measurement *m, cell_group *a, cell_group *b);
/* The index after the last cell that has the problem of cell `first`. */
size_t problem_end(const results *r, size_t first);

#endif
