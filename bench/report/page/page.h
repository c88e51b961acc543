/* report.html: one file that needs nothing beside it. Its style and script are plots/page.css and page.js. */
#ifndef BENCH_REPORT_PAGE_PAGE_H
#define BENCH_REPORT_PAGE_PAGE_H

#include "draw/figure_set.h"
#include "report/cautions.h"
#include "report/claims/judge.h"
#include "report/curves.h"
#include "report/pairwise.h"

#define PAGE_FILE "report.html"

typedef struct page_contents {
    const summary *summary;
    const problem_pairs *pairs;
    const curve_list *curves;
    const text_list *cautions;
    const claim_report *claims;
    const figure_set *figures; /* its SVG files are embedded */
} page_contents;

bool page_write(rb_store *store, const char *path, const page_contents *contents, rb_error *error);

#endif
