/* Draws all the figures of a report, and tells the user about them. */
#ifndef BENCH_REPORT_FIGURES_H
#define BENCH_REPORT_FIGURES_H

#include "report/claims/judge.h"
#include "report/curves.h"
#include "report/gallery.h"

typedef struct figure_plan {
    const summary *summary;
    const curve_list *curves;
    const judgement *judgement;
    const size_t *per_trial; /* metrics */
    size_t per_trial_count;
} figure_plan;

bool report_figures_draw(gallery *g, const figure_plan *plan, rb_error *error);
void report_figures_list(const gallery *g);
/* For when they were drawn only to go in the page. */
void report_figures_remove_svgs(const gallery *g);

#endif
