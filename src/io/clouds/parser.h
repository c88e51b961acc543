/* What the parsers behind cloud_file.h share: headers read line by line, and rows of points. */
#ifndef RB_IO_CLOUDS_PARSER_H
#define RB_IO_CLOUDS_PARSER_H

#include "base/text/tokeniser.h"
#include "io/clouds/cloud.h"

enum { RB_CLOUD_MAX_COLUMNS = 512 }; /* any more are not looked at */

typedef struct rb_cloud_parser {
    rb_store *store, scratch;
    rb_error *error;
    bool blames_file; /* the error is about the whole file, and not the present line */
    rb_bytes bytes;
    rb_tokeniser tokens;
    char (*words)[RB_TOKEN_SIZE]; /* of the present row */
    size_t word_count;
    double scale[3]; /* to metres, for points given as text */
    rb_cloud_file *file;
} rb_cloud_parser;

/* Where x, y and z are in each point's row. */
typedef struct rb_row_layout {
    bool binary, big_endian;
    size_t column[3], columns;        /* as text */
    size_t offset[3], step[3], bytes; /* as binary: number i is at offset + i * step */
    size_t size[3];                   /* 0 for a coordinate not yet seen */
    char type[3];                     /* F, I or U */
    bool ambiguous;                   /* a coordinate has two fields, or several numbers */
} rb_row_layout;

/* Moves to the first token of the next line that is neither blank nor a # comment. False at the end. */
bool rb_cloud_next_line(rb_cloud_parser *p);
/* The same, and splits that line into `words`. */
bool rb_cloud_next_row(rb_cloud_parser *p);
/* Splits the rest of a line into `words`, empty cells included. Gives their count up to the last value. */
size_t rb_cloud_split(rb_cloud_parser *p, rb_tokeniser *tokens);
bool rb_cloud_word_is(const rb_cloud_parser *p, size_t word, const char *text);
/* The bytes after the present line. */
rb_bytes rb_cloud_body(const rb_cloud_parser *p);
/* Parses a count that follows `keyword`. */
bool rb_cloud_count(const rb_cloud_parser *p, const char *keyword, const char *text, size_t most,
                    size_t *count);

/* Adds a field of `count` numbers to the rows. */
void rb_layout_add(rb_row_layout *layout, const char *name, char type, size_t size, size_t count);
/* Adds the point in `words`, unless it is not finite. The file must have room for it. */
bool rb_cloud_add_text_point(rb_cloud_parser *p, const size_t column[3]);
/* Reads `count` points from the body. If they are the `last` element, the file must end after them. */
bool rb_cloud_read_rows(rb_cloud_parser *p, const rb_row_layout *layout, rb_bytes body, size_t count,
                        bool last);

/* Their errors name no place. */
bool rb_parse_pcd(rb_cloud_parser *p);
bool rb_parse_ply_points(rb_cloud_parser *p);
bool rb_parse_xyz(rb_cloud_parser *p);
bool rb_parse_octomap(rb_cloud_parser *p);

#endif
