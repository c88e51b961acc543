/* Where a replay's figures go, and telling the user about them. */
#ifndef BENCH_REPLAY_GALLERY_H
#define BENCH_REPLAY_GALLERY_H

#include "report/gnuplot.h"

typedef struct gallery {
    plotter plotter;
    FILE *listing; /* optional: gets each figure's files, and what was thinned */
} gallery;

/* figure_draw, and a line in the listing for each image, or for the script if there is none. */
bool gallery_draw(gallery *g, figure *f, const char *script, rb_error *error);

#endif
