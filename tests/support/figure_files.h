/* Drawing into a temporary folder, and reading a picture's layers back. */
#ifndef TESTS_SUPPORT_FIGURE_FILES_H
#define TESTS_SUPPORT_FIGURE_FILES_H

#include "draw/figure_set.h"
#include "draw/strokes.h"

/* Draws SVG. */
figure_set temp_figure_set(void);
const char *figure_file(const figure_set *figures, const char *name);
/* The strokes of the nth layer, from 0, of a kind such as "tree edges". A run of one point is a dot. */
strokes read_layer(rb_store *store, const char *data, const char *kind, size_t nth);

#endif
