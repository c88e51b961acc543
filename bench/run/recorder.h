/* The coordinator that hands out a schedule's trials, puts their results in the folder, and tells the user
 * how it goes. */
#ifndef BENCH_RUN_RECORDER_H
#define BENCH_RUN_RECORDER_H

#include "results/journal.h"
#include "run/coordinator.h"
#include "run/progress.h"
#include "run/record_writer.h"
#include "run/resume.h"

typedef struct recorder {
    coordinator coordinator;
    rb_store *store;
    const run_plan *plan;
    schedule *schedule;
    folder_state *state;
    record_writer record;
    bool record_changed;   /* since it was saved */
    bool record_is_urgent; /* it must be saved before more rows are */
    bool recording;        /* the journal is open */
    journal journal;
    progress progress;
    double began, last_shown, last_synced;
    uint8_t *warned; /* for each cell, a bit for each status that has had its warning */
} recorder;

/* Writes nothing until the workers begin. The folder must exist and be locked. The schedule and the state's
 * map gain each row. */
void recorder_init(recorder *r, rb_store *store, const run_plan *plan, schedule *s, folder_state *state);
/* Prints it, and keeps it in the record. */
void recorder_warn(recorder *r, const char *text);
/* Call it once the workers have ended, however they ended. */
bool recorder_close(recorder *r, rb_error *error);

/* The warning for a cell that the schedule has given up. */
const char *given_up_warning(rb_store *store, const cell *c);

#endif
