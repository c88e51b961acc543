/* What the title of a column says: which coordinate of a position is under it, and in what unit. */
#ifndef RB_IO_TITLES_H
#define RB_IO_TITLES_H

#include <stddef.h>

enum { RB_NO_AXIS = 3 };

typedef struct rb_title {
    size_t axis;   /* 0, 1 or 2; or RB_NO_AXIS, as for `id`, `Nx` and `velocity_x` */
    double metres; /* in its unit: 0 if it states none, and NaN if that is no length known here */
} rb_title;

/* Takes such titles as x, //X, "x [mm]", pos_x, "Coord. X" and ParaView's Points:0. */
rb_title rb_title_of(const char *text);

#endif
