/* A table's text that is not a plain number: titles of columns, comments and missing values. */
#ifndef RB_IO_TITLES_H
#define RB_IO_TITLES_H

#include <stdbool.h>
#include <stddef.h>

enum { RB_NO_AXIS = 3 };

/* Which coordinate of a position is under a title, and in what unit. */
typedef struct rb_title {
    size_t axis;   /* 0, 1 or 2; or RB_NO_AXIS, as for `id`, `Nx` and `velocity_x` */
    double metres; /* in one of its unit: 0 if it states none, and NaN if that is no length known here */
} rb_title;

/* Takes such titles as x, //X, "x [mm]", pos_x, "Coord. X" and ParaView's Points:0. */
rb_title rb_title_of(const char *text);
/* Whether a cell was meant for a number, though it may not parse. Such a cell is no title. */
bool rb_cell_is_numeric(const char *cell);
/* A spreadsheet's #N/A or #DIV/0! starts no comment: it is a value, whose row must not be skipped. */
bool rb_comment_starts(const char *text);

#endif
