/* The names that OMPL benchmark logs use, and users' text made safe to stand in one. */
#ifndef BENCH_OMPL_LOG_NAMES_H
#define BENCH_OMPL_LOG_NAMES_H

#include "results/results.h"

/* What stands before "version" in a log that `export` wrote. Only such logs hold escapes. */
#define LOG_OWN_LIBRARY "rrtbench"

/* OMPL's PlannerStatus. */
typedef enum ompl_status {
    OMPL_TIMEOUT = 4,
    OMPL_APPROXIMATE = 5,
    OMPL_EXACT = 6,
    OMPL_CRASH = 7,
    OMPL_ABORT = 8,
} ompl_status;

/* The properties of a run that have a place of their own in trials.csv. The first follow metric_index. */
typedef enum run_property {
    PROPERTY_SOLVED = METRIC_FIRST_COUNTER,
    PROPERTY_STATUS,
    PROPERTY_APPROXIMATE,
    PROPERTY_CORRECT,
    PROPERTY_OUTCOME, /* this and the rest are not OMPL's own */
    PROPERTY_TRIAL,
    PROPERTY_SEED,
    PROPERTY_DIGEST,
    PROPERTY_COUNT,
} run_property;

typedef struct log_property {
    const char *name, *type;
} log_property;

/* Names have `_` where a log may have a space. */
extern const log_property run_properties[PROPERTY_COUNT];

/* What OMPL calls an experiment that was given no name. */
#define LOG_NO_NAME "NO_NAME"

/* Gives the properties of another program's runs the names in run_properties that mean the same. */
void log_translate_names(const char **names, size_t count);

#define LOG_MEGABYTE 1048576.0
/* A larger amount of memory stands for none or no limit, and its bytes might not fit in 64 bits. */
#define LOG_MOST_MEGABYTES 1e12

/* Writes what would break a line as %XX; in a word, spaces and all but ASCII too. */
const char *log_escape_line(rb_store *store, const char *text);
const char *log_escape_word(rb_store *store, const char *text);
const char *log_unescape(rb_store *store, const char *text);

/* Lower-case letters, digits and `_`. */
char *log_plain_name(rb_store *store, const char *name);
/* The same, and fit to be pasted into SQL unquoted, as ompl_benchmark_statistics does. */
const char *log_column_name(rb_store *store, const char *name);

#endif
