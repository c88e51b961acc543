/* The lines of a PLY file's header. The file may be read as a mesh or as a cloud, which allow different
 * things, so judging a line is left to them. */
#ifndef RB_IO_PLY_HEADER_H
#define RB_IO_PLY_HEADER_H

#include "base/text/tokeniser.h"

typedef enum rb_ply_keyword {
    RB_PLY_FORMAT,
    RB_PLY_COMMENT,
    RB_PLY_OBJECT_INFO,
    RB_PLY_ELEMENT,
    RB_PLY_PROPERTY,
    RB_PLY_END,
    RB_PLY_UNKNOWN,
} rb_ply_keyword;

extern const char *const rb_ply_keywords[];

typedef struct rb_ply_type {
    const char *name, *sized_name;
    char kind; /* as rb_binary_number takes it */
    size_t bytes;
} rb_ply_type;

typedef struct rb_ply_line {
    rb_ply_keyword keyword;
    const rb_ply_type *type;        /* of a property's values; NULL if a type is unknown */
    const rb_ply_type *length_type; /* NULL unless the property is a list */
} rb_ply_line;

/* Parses the line whose first word is the present token. The token is then the name of the format, element or
 * property, or else the keyword or type that is unknown. An element's count is the next token. */
rb_ply_line rb_ply_parse_line(rb_tokeniser *tokens);

#endif
