/* The figures of one report or replay. A figure with too much to show continues on further pages. */
#ifndef BENCH_DRAW_FIGURE_SET_H
#define BENCH_DRAW_FIGURE_SET_H

#include "draw/gnuplot.h"
#include "stats/estimate.h"

enum { MOST_PAGES = 10, STYLE_COUNT = 64 /* the line styles that plots/style.gp defines */ };

#define FIGURE_INCHES 6.8
#define TICK_WIDTH 0.58     /* the inches from one label such as "100 ms" to the next */
#define LETTER_INCHES 0.075 /* the mean width of a label's characters, with some to spare */

typedef struct figure_page {
    const char *file; /* without its extension */
    const char *caption;
    bool is_first; /* of its figure */
} figure_page;

typedef struct figure_set {
    rb_store *store;
    plotter plotter;
    FILE *listing;       /* optional: is told each figure's files, and what was thinned */
    const char *caption; /* for the pages opened from now on */
    figure_page *pages;
    size_t page_count;
    bool cut_short; /* a figure needed more than MOST_PAGES */
} figure_set;

/* An empty set that uses the bundled plot scripts. `formats` are figure_format bits. */
figure_set figure_set_new(rb_store *store, const char *folder, unsigned formats);
/* Whether a figure may have this page, counted from 0. A refusal sets `cut_short`. */
bool figure_page_allowed(figure_set *figures, size_t page);
/* Opens and records a page. Its file is NAME for the first page, and NAME-2 for the second. */
bool figure_page_open(figure_set *figures, figure *f, const char *name, size_t page, rb_error *error);
/* Writes two columns of data: the value, and a flag that is 0 if it is known, 1 for a bound or 2 for never.
 */
void figure_put_amount(FILE *data, amount a);
/* Calls figure_draw, and lists each image, or the script if there is none. */
bool figure_draw_and_list(figure_set *figures, figure *f, const char *script, rb_error *error);

#endif
