/* OMPL benchmark logs, made into a results folder. */
#ifndef BENCH_OMPL_IMPORT_H
#define BENCH_OMPL_IMPORT_H

#include "ompl/log_reader.h"
#include "support/exit_status.h"

typedef struct import_request {
    const char *folder, *command;
    const char *const *renames; /* FROM=TO, of a problem's or a planner's label */
    size_t rename_count;
} import_request;

/* Writes nothing unless every run can be read, and never over other results. Adds to the logs' warnings. */
exit_status logs_import(rb_store *store, log_list *logs, const import_request *request, size_t *trial_count,
                        rb_error *error);

#endif
