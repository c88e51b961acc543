/* report.html: one file that needs nothing beside it. Its style and script are plots/page.css and page.js. */
#ifndef BENCH_REPORT_PAGE_PAGE_H
#define BENCH_REPORT_PAGE_PAGE_H

#include "draw/figure_set.h"
#include "report/contents.h"

#define PAGE_FILE "report.html"

/* Embeds the figures' SVG files. */
bool page_write(const char *path, const report_contents *contents, const figure_set *figures,
                rb_error *error);

#endif
