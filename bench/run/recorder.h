/* The sink that puts a team's trials in the results folder, and tells the user how it goes. */
#ifndef BENCH_RUN_RECORDER_H
#define BENCH_RUN_RECORDER_H

#include "run/monitor.h"
#include "run/record_writer.h"
#include "run/resume.h"
#include "run/workers.h"

typedef struct recorder {
    trial_sink sink;
    rb_store *store;
    const run_plan *plan;
    const folder_state *before;
    record_writer record;
    progress progress;
    bool recording; /* the journal is open and the monitor runs */
    journal journal;
    monitor monitor;
    bool *told_invalid; /* for each cell */
} recorder;

/* Writes nothing until the team begins. The folder must exist and be locked. */
void recorder_init(recorder *r, rb_store *store, const run_plan *plan, const folder_state *before,
                   progress shown);
/* Call it once the team has ended, however it ended. */
bool recorder_close(recorder *r, rb_error *error);

#endif
