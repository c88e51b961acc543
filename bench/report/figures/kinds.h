/* The kinds of figure in a report, each in a file of this folder. docs/reference/reports.md describes them.
 */
#ifndef BENCH_REPORT_FIGURES_KINDS_H
#define BENCH_REPORT_FIGURES_KINDS_H

#include "draw/panels.h"
#include "report/contents.h"
#include "report/metrics.h"

bool solved_figure_draw(figure_set *figures, const summary *s, rb_error *error);
bool box_figures_draw(figure_set *figures, const summary *s, rb_error *error);
bool curve_figure_draw(figure_set *figures, const curve *c, rb_error *error);
bool per_trial_figure_draw(figure_set *figures, const summary *s, size_t metric, rb_error *error);
bool cost_figures_draw(figure_set *figures, const summary *s, rb_error *error);
bool scatter_figures_draw(figure_set *figures, const claim_report *report, rb_error *error);

#endif
