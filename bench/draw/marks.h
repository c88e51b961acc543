/* Turns a sketch's marks into a picture's layers. */
#ifndef BENCH_DRAW_MARKS_H
#define BENCH_DRAW_MARKS_H

#include "draw/picture.h"
#include "draw/sketch.h"

/* In space, faces are translucent and outlined, so that nothing is hidden and no order matters. */
void picture_add_marks(picture *p, pen with, const sketch *s);

#endif
