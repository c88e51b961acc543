/* A metric against a swept key, with its interval as a band. */
#ifndef BENCH_REPORT_CURVE_FIGURE_H
#define BENCH_REPORT_CURVE_FIGURE_H

#include "draw/figure_set.h"
#include "report/curves.h"

bool curve_figure_draw(figure_set *figures, const curve *c, rb_error *error);

#endif
