/* Box plots of one metric over all trials, failed ones included, with a row for each cell. */
#ifndef BENCH_REPORT_BOX_FIGURE_H
#define BENCH_REPORT_BOX_FIGURE_H

#include "report/gallery.h"
#include "report/summary.h"

/* Draws nothing if no cell recorded the metric. */
bool box_figure_draw(gallery *g, const summary *s, metric_index metric, rb_error *error);

#endif
