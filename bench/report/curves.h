/* A metric against a swept key: the cells that differ only in that key, joined into series and fitted. */
#ifndef BENCH_REPORT_CURVES_H
#define BENCH_REPORT_CURVES_H

#include "experiment/report_settings.h"
#include "report/summary.h"
#include "stats/power_law.h"

typedef struct curve_series {
    const char *problem, *planner; /* labels, without the curve's key */
    size_t style;                  /* the `planner` of its first cell */
    growth_point *points;          /* the medians, means or success rates, by ascending x */
    size_t point_count;
    power_law fit;
} curve_series;

typedef struct curve {
    curve_request request;
    bool has_exponents;   /* a success rate has none */
    bool is_shown;        /* in figures and tables; otherwise it only keeps its columns of summary.csv */
    curve_series *series; /* those of one problem stand together */
    size_t series_count;
    const curve_series **series_of_cell; /* for each cell of the summary; NULL if it is in none */
} curve;

typedef struct curve_list {
    curve *items;
    size_t count;
} curve_list;

/* Adds the curve unless the list has it. False if no cell has both its metric and its key. */
bool curves_add(rb_store *store, curve_list *list, const summary *s, curve_request request, rb_error *error);
/* Time, nodes and memory against each swept key that takes two or more numbers. */
void curves_add_defaults(rb_store *store, curve_list *list, const summary *s);

#endif
