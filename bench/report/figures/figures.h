/* Draws all the figures of a report, and tells the user about them. */
#ifndef BENCH_REPORT_FIGURES_FIGURES_H
#define BENCH_REPORT_FIGURES_FIGURES_H

#include "draw/figure_set.h"
#include "report/contents.h"

bool report_figures_draw(figure_set *figures, const report_contents *r, rb_error *error);
void report_figures_list(const figure_set *figures);
/* For SVG files that were drawn only to be embedded in the page. */
void report_figures_remove_svgs(const figure_set *figures);

#endif
