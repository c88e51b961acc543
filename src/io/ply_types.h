/* The kinds of number in a PLY file, which may hold a mesh or a cloud. */
#ifndef RB_IO_PLY_TYPES_H
#define RB_IO_PLY_TYPES_H

#include <stddef.h>

#define RB_PLY_KEYWORDS "format", "comment", "obj_info", "element", "property", "end_header"

typedef struct rb_ply_type {
    const char *name, *sized_name;
    char kind; /* I, U or F, as in a PCD file */
    size_t bytes;
} rb_ply_type;

static const rb_ply_type RB_PLY_TYPES[] = {
    {"char", "int8", 'I', 1},     {"uchar", "uint8", 'U', 1},    {"short", "int16", 'I', 2},
    {"ushort", "uint16", 'U', 2}, {"int", "int32", 'I', 4},      {"uint", "uint32", 'U', 4},
    {"float", "float32", 'F', 4}, {"double", "float64", 'F', 8},
};

#endif
