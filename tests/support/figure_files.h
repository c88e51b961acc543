/* Drawing into a temporary folder, and reading a picture's layers back. */
#ifndef TESTS_SUPPORT_FIGURE_FILES_H
#define TESTS_SUPPORT_FIGURE_FILES_H

#include "draw/figure_set.h"
#include "draw/strokes.h"

/* Draws SVG. */
album temp_album(void);
const char *album_file(const album *g, const char *name);
/* The strokes of the nth layer, from 0, of a kind such as "tree edges". A run of one point is a dot. */
strokes read_layer(rb_store *store, const char *data, const char *kind, size_t nth);

#endif
