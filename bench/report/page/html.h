/* The pieces of the report page. Whatever text they are given stays text. */
#ifndef BENCH_REPORT_PAGE_HTML_H
#define BENCH_REPORT_PAGE_HTML_H

#include <stdio.h>

#include "report/table.h"

/* `tag` may carry attributes. */
void html_element(const char *tag, const char *text, FILE *out);
/* Text of several lines, kept as they are. */
void html_listing(const char *text, FILE *out);
/* `style` is a class of plots/page.css, or "". Nothing is written for a table without rows. */
void html_table(const table *t, const char *style, FILE *out);
/* Embeds an SVG file as an image, which keeps its ids and any script apart from the page. Nothing is written
 * if the file cannot be read. */
void html_figure(const char *path, const char *caption, FILE *out);

#endif
