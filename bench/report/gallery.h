/* The figures of one report. A figure with too much to show goes on over further pages. */
#ifndef BENCH_REPORT_GALLERY_H
#define BENCH_REPORT_GALLERY_H

#include "draw/gnuplot.h"
#include "stats/estimate.h"

enum { MOST_PAGES = 10, STYLE_COUNT = 64 /* as in plots/style.gp */ };

#define FIGURE_INCHES 6.8
#define TICK_WIDTH 0.58     /* the inches from one label such as "100 ms" to the next */
#define LETTER_INCHES 0.075 /* the mean width of a label's characters, with some to spare */

typedef struct gallery_page {
    const char *file; /* without its extension */
    const char *caption;
} gallery_page;

typedef struct gallery {
    rb_store *store;
    plotter plotter;
    const char **names; /* of each figure's first page */
    size_t name_count;
    const char *caption; /* for the pages opened from now on */
    gallery_page *pages;
    size_t page_count;
    bool cut_short; /* a figure needed more than MOST_PAGES */
} gallery;

/* Whether a figure may have this page, counted from 0. */
bool gallery_allows(gallery *g, size_t page);
/* Its file is NAME for the first page, and NAME-2 for the second. */
bool gallery_open(gallery *g, figure *f, const char *name, size_t page, rb_error *error);

/* Writes two columns of data: the value, and 0 if it is known, 1 for a bound or 2 for never. */
void put_data_amount(FILE *data, amount a);

#endif
