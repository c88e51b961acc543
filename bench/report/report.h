/* From a results folder to its summary, table and figures. Reads the folder and nothing else. */
#ifndef BENCH_REPORT_REPORT_H
#define BENCH_REPORT_REPORT_H

#include "experiment/report_settings.h"

typedef enum report_result {
    REPORT_WRITTEN,
    REPORT_BAD_INPUT, /* the folder cannot be read, or lacks what a curve asks for */
    REPORT_FAILED,    /* a file could not be written or drawn */
} report_result;

/* Writes summary.csv, pairs.csv, the claims' files, figures/ and report.html, prints the tables to standard
 * output and says where the files are. `overrides` may be NULL: its formats and pooling replace those in
 * run.yaml, and its curves and per-trial figures add to them. A missing gnuplot is no failure: a message on
 * standard error says so. */
report_result report_folder(const char *folder, const report_settings *overrides, rb_error *error);

#endif
