/* An OMPL benchmark log, taken apart but not yet interpreted. */
#ifndef BENCH_OMPL_LOG_READER_H
#define BENCH_OMPL_LOG_READER_H

#include "experiment/experiment.h"
#include "io/loader.h"
#include "ompl/log_setup.h"

/* Named columns, and a line of text for each run. */
typedef struct log_table {
    const char **names; /* as log_plain_name gives them, and OMPL's for those of MoveIt and Robowflex */
    size_t name_count;
    char **rows;
    size_t *lines; /* of the rows */
    size_t row_count;
} log_table;

typedef struct log_planner {
    const char *name;
    size_t line;
    swept_value *settings;
    size_t setting_count;
    log_table runs, progress; /* a run's row has a `;` after each value */
} log_planner;

/* Text that the log lacks is "", and a number 0. */
typedef struct ompl_log {
    const char *path;
    size_t line; /* of the experiment's name */
    uint64_t hash;
    bool is_own; /* written by `export` */
    const char *library, *experiment, *host, *cpu, *date;
    const char *label; /* the problem's, in full; only in a log of our own */
    swept_value *properties;
    size_t property_count;
    uint64_t dof;
    log_setup setup;
    rb_budget budget;
    log_planner *planners;
    size_t planner_count;
} ompl_log;

typedef struct log_list {
    ompl_log *items;
    size_t count;
    rb_loader loader; /* for its warnings */
} log_list;

/* Appends the file's logs: several may have been joined end to end. Errors give file and line. */
bool logs_read(rb_store *store, const char *path, log_list *logs, rb_error *error);

#endif
