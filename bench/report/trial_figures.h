/* Figures that follow single trials: a metric for each, and their best paths as time goes by. */
#ifndef BENCH_REPORT_TRIAL_FIGURES_H
#define BENCH_REPORT_TRIAL_FIGURES_H

#include "report/gallery.h"
#include "report/summary.h"

bool per_trial_figure_draw(gallery *g, const summary *s, size_t metric, rb_error *error);
/* A figure for each problem on which a planner kept improving. */
bool cost_figures_draw(gallery *g, const summary *s, rb_error *error);

#endif
