/* What the parsers behind sensed_file.h share: headers read line by line, and rows of points. */
#ifndef RB_IO_CLOUDS_PARSING_H
#define RB_IO_CLOUDS_PARSING_H

#include "io/clouds/cloud_file.h"

enum { RB_SENSED_MAX_WORDS = 512 };

typedef struct rb_parsing {
    rb_store *store;
    rb_error *error;
    const char *path;
    rb_bytes rest;
    size_t line; /* the last one read */
    char *words[RB_SENSED_MAX_WORDS];
    size_t word_count;
    double scale[3]; /* to metres, for points given as text */
    rb_sensed *file;
} rb_parsing;

/* Where x, y and z are in each point's row. */
typedef struct rb_row_layout {
    size_t column[3], columns;        /* as text */
    size_t offset[3], step[3], bytes; /* as binary: number i is at offset + i * step */
    size_t size[3];                   /* 0 for a coordinate not yet seen */
    char type[3];                     /* F, I or U */
    bool big_endian;
    bool in_doubt; /* a coordinate has two fields, or several numbers */
} rb_row_layout;

/* The next line as it stands, or NULL at the end. */
char *rb_parsing_line(rb_parsing *p);
/* Splits the next line that is neither blank nor a # comment into words. False at the end. */
bool rb_parsing_next(rb_parsing *p);
bool rb_parsing_is(const rb_parsing *p, size_t word, const char *text);
bool rb_parsing_count(const rb_parsing *p, size_t word, size_t most, size_t *count);
/* Puts the path and line before the message, and returns false. */
bool rb_parsing_fail(const rb_parsing *p, const char *format, ...) RB_PRINTF(2, 3);

/* Adds a field of `count` numbers to the rows. */
void rb_layout_add(rb_row_layout *layout, const char *name, char type, size_t size, size_t count);
/* Adds the point in the present line's words to the file, which has room. One that is not finite is left out.
 */
bool rb_take_text_point(rb_parsing *p, const size_t column[3]);
bool rb_take_text_rows(rb_parsing *p, const rb_row_layout *layout, size_t count);
bool rb_take_binary_rows(rb_parsing *p, const rb_row_layout *layout, size_t count);
/* Either of those, for rows after which the file must end. */
bool rb_take_last_rows(rb_parsing *p, const rb_row_layout *layout, size_t count, bool as_text);

bool rb_parse_pcd(rb_parsing *p);
bool rb_parse_ply_points(rb_parsing *p);
bool rb_parse_xyz(rb_parsing *p);
bool rb_parse_bt(rb_parsing *p);

#endif
