/* A mesh's feature edges, which show its shape and hide nothing: boundaries, creases and silhouettes. */
#ifndef BENCH_DRAW_OUTLINE_H
#define BENCH_DRAW_OUTLINE_H

#include "draw/sketch.h"
#include "draw/strokes.h"
#include "draw/view.h"

/* Adds the outline of the sketch's polygons, unprojected. Faces may wind either way. */
void outline_add(strokes *lines, rb_store *store, const sketch *surface, const view *v);

#endif
