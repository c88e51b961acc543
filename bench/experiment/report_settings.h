/* An experiment's optional `report` section: which figures to draw, and in which formats.
 *
 *     report:
 *       figures: [svg, pdf]
 *       curves:
 *         - {metric: nodes, against: links}
 */
#ifndef BENCH_EXPERIMENT_REPORT_SETTINGS_H
#define BENCH_EXPERIMENT_REPORT_SETTINGS_H

#include "experiment/quantity.h"
#include "experiment/types.h"

typedef enum report_format {
    REPORT_SVG = 1 << 0,
    REPORT_PDF = 1 << 1,
    REPORT_PNG = 1 << 2,
    REPORT_NO_FIGURES = 1 << 3,
} report_format;

typedef struct curve_request {
    const char *metric;  /* a measured column of trials.csv, or `success` */
    const char *against; /* a swept key whose values are numbers, or `dof` */
    estimator estimator; /* the median or a mean */
} curve_request;

/* All zeros asks for the defaults: SVG, and seconds, nodes and memory against each numeric swept key. */
typedef struct report_settings {
    unsigned formats; /* report_format bits */
    curve_request *curves;
    size_t curve_count;
    /* Both end with NULL, or are NULL. */
    const char *const *pool;      /* swept keys of problems, or ALL_PROBLEMS */
    const char *const *per_trial; /* metrics to draw for each trial */
} report_settings;

#define DOF_KEY "dof"
#define NO_POOLING "none"

/* `section` is the value under `report`, or NULL. */
bool report_settings_read(rb_store *store, const rb_yaml *section, report_settings *settings,
                          rb_error *error);
/* One name stands for a list of one. NULL past the last, and for no list. */
const rb_yaml *report_name_at(const rb_yaml *names, size_t index);

/* The value of --figures, such as `svg,pdf` or `none`. */
bool report_settings_parse_formats(const char *text, report_settings *settings, rb_error *error);
/* The value of one --curve, METRIC:KEY or METRIC:KEY:ESTIMATOR. */
bool report_settings_parse_curve(rb_store *store, const char *text, report_settings *settings,
                                 rb_error *error);

#endif
