/* Finds the cells that a quantity names, among an experiment's or a results folder's. */
#ifndef BENCH_EXPERIMENT_SELECTION_H
#define BENCH_EXPERIMENT_SELECTION_H

#include "experiment/quantity.h"
#include "experiment/types.h"

typedef struct cell_labels {
    const label *problem, *planner;
} cell_labels;

typedef enum selection_result {
    SELECTION_FOUND,
    SELECTION_NOT_RUN, /* the problem and the planner are there, but not together */
    SELECTION_FAILED,  /* a name is unknown, or fits several */
} selection_result;

typedef struct selection {
    size_t *cells; /* indices: one, or one for each scene of a family */
    size_t count;
} selection;

/* The error, which is set unless the cells are found, has the file and line. */
selection_result select_cells(rb_store *store, const quantity *q, const cell_labels *cells, size_t count,
                              selection *found, rb_error *error);
/* What tells this problem from the rest of the quantity's family, and pairs it with a baseline's. */
const char *scene_identity(rb_store *store, const quantity *q, const label *problem);

#endif
