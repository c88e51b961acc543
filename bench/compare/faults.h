/* Trials that crashed or gave an invalid path. One proves a defect, so a cell's first needs no statistics. */
#ifndef BENCH_COMPARE_FAULTS_H
#define BENCH_COMPARE_FAULTS_H

#include "compare/evidence.h"

/* Of one kind of fault in one cell. Start from all zeros. */
typedef struct fault_tally {
    size_t faults[SIDE_COUNT], trials[SIDE_COUNT];
    uint64_t first_new_trial; /* of those with the fault in NEW */
} fault_tally;

/* Adds one run of each side; either may be NULL. A repeat counts only if it shows the side's first fault, so
 * that no trial counts twice, and yet a fault that does not follow the seed is seen. */
void fault_tally_add(fault_tally *tally, const result_cell *const cells[SIDE_COUNT], rb_status fault,
                     bool is_repeat);
/* Whether NEW has the fault and OLD does not. */
bool fault_is_new(const fault_tally *tally);
/* Absent if neither side has the fault, or if only OLD has the cell. */
evidence fault_evidence(const fault_tally *tally, const matched_trials *t, rb_status fault);

#endif
