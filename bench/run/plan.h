/* All that one `run` is asked to do, and where. Nothing in it changes while trials run. */
#ifndef BENCH_RUN_PLAN_H
#define BENCH_RUN_PLAN_H

#include "experiment/columns.h"
#include "prepare/prepare.h"
#include "results/run_record.h"
#include "run/cluster/cluster.h"
#include "run/machine/placement.h"

enum { LEAST_REPEATED_ALONE = 5, MOST_REPEATED_ALONE = 1000000 };

typedef struct run_plan {
    const experiment *experiment;
    column_layout columns;
    const char *folder;  /* NULL on an MPI rank other than 0 */
    const char *command; /* as typed */
    shard shard;
    bool save_paths;
    uint64_t repeat_alone; /* trials to time again afterwards; 0 for none */
    cluster *cluster;
    rb_simd simd;
    const machine *machine;
    placement placement;
    const preparations *prepared; /* NULL until trials are to run */
} run_plan;

#endif
