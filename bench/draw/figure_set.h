/* Where a replay's figures go, and telling the user about them. */
#ifndef BENCH_DRAW_FIGURE_SET_H
#define BENCH_DRAW_FIGURE_SET_H

#include "draw/gnuplot.h"

typedef struct figure_set {
    plotter plotter;
    FILE *listing; /* optional: gets each figure's files, and what was thinned */
} figure_set;

/* figure_draw, and a line in the listing for each image, or for the script if there is none. */
bool figure_draw_and_list(figure_set *figures, figure *f, const char *script, rb_error *error);

#endif
