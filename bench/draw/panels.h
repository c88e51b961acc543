/* A page of panels that share one key, each with a line for each planner. plots/panels.gp lays it out. */
#ifndef BENCH_DRAW_PANELS_H
#define BENCH_DRAW_PANELS_H

#include "draw/axis.h"
#include "draw/figure_set.h"

enum { PANELS_PER_PAGE = 12 };

/* Set `store` and the axes, and open `figure`. The rest starts as zeros. */
typedef struct panel_page {
    rb_store *store;
    figure figure;
    axis x, y;
    const char *x_title, *y_title;
    bool separate_x;      /* each panel's x axis holds only its own values */
    const char *footnote; /* optional */

    const char *titles[PANELS_PER_PAGE];
    double first_lines[PANELS_PER_PAGE + 1];
    size_t first_x_values[PANELS_PER_PAGE + 1];
    size_t panel_count;
    double *line_styles;
    size_t line_count;
    const char **key_labels;
    double *key_styles;
    size_t key_count;
} panel_page;

/* In characters, once control characters are escaped. */
double widest_text(rb_store *store, const char *const *texts, size_t count);

void panel_begin(panel_page *page, const char *title);
/* Starts a block of the data file, for which the caller then writes at least one row. */
void panel_begin_line(panel_page *page, const char *planner, size_t series);
/* `script` is a file of plots/ that draws the panels. */
bool panel_page_draw(panel_page *page, const char *script, rb_error *error);

#endif
