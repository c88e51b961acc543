/* Draws all the figures of a report, and tells the user about them. */
#ifndef BENCH_REPORT_FIGURES_H
#define BENCH_REPORT_FIGURES_H

#include "draw/figure_set.h"
#include "report/claims/judge.h"
#include "report/curves.h"

typedef struct figure_plan {
    const summary *summary;
    const curve_list *curves;
    const claim_report *claims;
    const size_t *per_trial; /* metrics */
    size_t per_trial_count;
} figure_plan;

bool report_figures_draw(figure_set *figures, const figure_plan *plan, rb_error *error);
void report_figures_list(const figure_set *figures);
/* For SVG files that were drawn only to be embedded in the page. */
void report_figures_remove_svgs(const figure_set *figures);

#endif
