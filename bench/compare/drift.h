/* How much of a change in time between two runs may be the machine's doing.
 *
 * Drift is shared by all trials of a run, so more trials do not shrink it. It is measured on the cells that
 * did the same work on both sides. All sizes are log ratios. */
#ifndef BENCH_COMPARE_DRIFT_H
#define BENCH_COMPARE_DRIFT_H

#include "compare/evidence.h"

typedef struct drift {
    size_t cell_count;     /* that it was measured on */
    double shift;          /* of the median cell */
    double wander;         /* the standard deviation of that shift over the blocks of the runs */
    double slower, faster; /* the most that drift may have done to a cell, each way */
} drift;

/* `steady` is how much the machine may have differed all through the runs, which leaves no trace in them:
 * a change that all cells share must pass it to count. */
drift drift_measure(const timing *same_work, size_t count, double steady, double tail);

#endif
