/* Building run.yaml, which results/run_record.h reads. */
#ifndef BENCH_RUN_RECORD_WRITER_H
#define BENCH_RUN_RECORD_WRITER_H

#include "run/plan.h"

typedef struct record_writer {
    rb_store *store;
    const char *folder;
    struct rb_yaml *root;
} record_writer;

/* `before` is the folder's record if the run resumes, or else NULL. */
record_writer record_begin(rb_store *store, const run_plan *plan, const run_record *before);
/* For a folder whose trials have all been run: keeps what it says of the command and the machine. */
record_writer record_amend(rb_store *store, const run_plan *plan, const run_record *before);

void record_set_workers(record_writer *w, const placement *p, const binding *bindings);
/* Returns false, and adds nothing, if the record has this warning already. */
bool record_add_warning(record_writer *w, const char *text);
/* The share of the machine's CPU time that other programs took while this start ran its trials, and the
 * speed probe's time, or 0. */
void record_set_load(record_writer *w, double share, double probe_seconds);
void record_set_inflation(record_writer *w, const time_inflation *t);
/* Lists under `key` how another start, rank or shard ran its trials: its command, machine and workers. */
struct rb_yaml *record_add_start(record_writer *w, const char *key, const struct rb_yaml *other);
bool record_save(record_writer *w, bool finished, rb_error *error);

/* The warning for adding rows of this CPU model and vector width. NULL if they are the record's own. */
const char *mixed_times_warning(rb_store *store, const run_record *record, const char *cpu, const char *simd);

#endif
