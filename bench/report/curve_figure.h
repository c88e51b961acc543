/* A metric against a swept key, with its interval as a band. */
#ifndef BENCH_REPORT_CURVE_FIGURE_H
#define BENCH_REPORT_CURVE_FIGURE_H

#include "report/curves.h"
#include "report/gallery.h"

bool curve_figure_draw(gallery *g, const curve *c, rb_error *error);

#endif
