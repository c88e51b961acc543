/* Building run.yaml, which results/run_record.h reads. */
#ifndef BENCH_RUN_RECORD_WRITER_H
#define BENCH_RUN_RECORD_WRITER_H

#include "run/plan.h"

typedef struct record_writer {
    rb_store *store;
    const char *path;
    struct rb_yaml *root;
} record_writer;

/* `before` is the folder's record if the run resumes, or else NULL. Its warnings are carried over, since
 * they still hold for its rows. */
record_writer record_begin(rb_store *store, const run_plan *plan, const run_record *before);
/* For a folder whose trials have all been run: keeps what it says of the command and the machine. */
record_writer record_amend(rb_store *store, const run_plan *plan, const run_record *before);

void record_add_worker(record_writer *w, const seat *asked, const binding *got);
/* Passes over one that is already there. */
void record_add_warning(record_writer *w, const char *text);
bool record_save(record_writer *w, bool finished, rb_error *error);

#endif
