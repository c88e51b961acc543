/* Where a replay's figures go, and telling the user about them. */
#ifndef BENCH_DRAW_FIGURE_SET_H
#define BENCH_DRAW_FIGURE_SET_H

#include "draw/gnuplot.h"

typedef struct album {
    plotter plotter;
    FILE *listing; /* optional: gets each figure's files, and what was thinned */
} album;

/* figure_draw, and a line in the listing for each image, or for the script if there is none. */
bool album_draw(album *g, figure *f, const char *script, rb_error *error);

#endif
