/* The part of the page that says how to repeat the run: command, build, machines, inputs and experiment. */
#ifndef BENCH_REPORT_PAGE_RUN_DETAILS_H
#define BENCH_REPORT_PAGE_RUN_DETAILS_H

#include <stdio.h>

#include "results/run_record.h"

/* Writes nothing for a folder without run.yaml. */
void run_details_write(rb_store *store, const run_record *record, FILE *out);

#endif
