/* The length of trials' best paths as time goes by. */
#ifndef BENCH_REPORT_COST_FIGURE_H
#define BENCH_REPORT_COST_FIGURE_H

#include "draw/figure_set.h"
#include "report/summary.h"

/* A figure for each problem on which a planner kept improving. */
bool cost_figures_draw(figure_set *figures, const summary *s, rb_error *error);

#endif
