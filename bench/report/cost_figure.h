/* The length of trials' best paths as time goes by. */
#ifndef BENCH_REPORT_COST_FIGURE_H
#define BENCH_REPORT_COST_FIGURE_H

#include "report/gallery.h"
#include "report/summary.h"

/* A figure for each problem on which a planner kept improving. */
bool cost_figures_draw(gallery *g, const summary *s, rb_error *error);

#endif
