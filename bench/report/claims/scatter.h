/* A family's scenes as points: the planner's value against the baseline's. */
#ifndef BENCH_REPORT_CLAIMS_SCATTER_H
#define BENCH_REPORT_CLAIMS_SCATTER_H

#include "draw/figure_set.h"
#include "report/claims/judge.h"

/* One figure for each claim that is a ratio over scenes. */
bool scatter_figures_draw(figure_set *figures, const claim_report *report, rb_error *error);

#endif
