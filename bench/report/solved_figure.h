/* The share of trials solved against time, with a panel for each problem. */
#ifndef BENCH_REPORT_SOLVED_FIGURE_H
#define BENCH_REPORT_SOLVED_FIGURE_H

#include "draw/figure_set.h"
#include "report/summary.h"

bool solved_figure_draw(figure_set *figures, const summary *s, rb_error *error);

#endif
