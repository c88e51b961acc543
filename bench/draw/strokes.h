/* Lists of strokes, which are line segments, and thinning them to keep a figure's file small. */
#ifndef BENCH_DRAW_STROKES_H
#define BENCH_DRAW_STROKES_H

#include "base/store.h"
#include "base/vec3.h"

/* A dot is a stroke whose ends are equal. */
typedef struct stroke {
    rb_point from, to;
} stroke;

typedef struct strokes {
    stroke *items;
    size_t count;
} strokes;

void strokes_add(strokes *list, rb_store *store, rb_point from, rb_point to);

/* Both work in place, in x and y, and keep the order. */

/* Where strokes follow on from each other, joins those shorter than `detail`. */
void strokes_simplify(strokes *list, double detail);
/* Keeps at most `limit`, which must be 16 or more. None is moved, and crowded places lose theirs first. */
void strokes_thin(strokes *list, size_t limit);

#endif
