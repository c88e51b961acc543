/* Box plots of one metric over all trials, failed ones included, with a row for each cell. */
#ifndef BENCH_REPORT_BOX_FIGURE_H
#define BENCH_REPORT_BOX_FIGURE_H

#include "draw/figure_set.h"
#include "report/summary.h"

/* Of the time to a first path, nodes and relative cost; each only if some cell records it. */
bool box_figures_draw(figure_set *figures, const summary *s, rb_error *error);

#endif
