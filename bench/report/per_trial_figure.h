/* A metric for each trial. */
#ifndef BENCH_REPORT_PER_TRIAL_FIGURE_H
#define BENCH_REPORT_PER_TRIAL_FIGURE_H

#include "draw/figure_set.h"
#include "report/summary.h"

bool per_trial_figure_draw(figure_set *figures, const summary *s, size_t metric, rb_error *error);

#endif
