#include "io/ply_header.h"

#include "base/store.h"

const char *const rb_ply_keywords[] = {"format",   "comment",    "obj_info", "element",
                                       "property", "end_header", NULL};

static const rb_ply_type TYPES[] = {
    {"char", "int8", 'I', 1},     {"uchar", "uint8", 'U', 1},    {"short", "int16", 'I', 2},
    {"ushort", "uint16", 'U', 2}, {"int", "int32", 'I', 4},      {"uint", "uint32", 'U', 4},
    {"float", "float32", 'F', 4}, {"double", "float64", 'F', 8},
};

/* Moves on to the next token if the present one names a type. */
static const rb_ply_type *take_type(rb_tokeniser *tokens)
{
    for (const rb_ply_type *type = TYPES; type < TYPES + RB_COUNT_OF(TYPES); type++) {
        if (rb_token_is(tokens, type->name) || rb_token_is(tokens, type->sized_name)) {
            rb_next_in_line(tokens);
            return type;
        }
    }
    return NULL;
}

rb_ply_line rb_ply_parse_line(rb_tokeniser *tokens)
{
    rb_ply_line line = {.keyword = RB_PLY_FORMAT};
    while (line.keyword != RB_PLY_UNKNOWN && !rb_token_is(tokens, rb_ply_keywords[line.keyword]))
        line.keyword++;
    if (line.keyword == RB_PLY_FORMAT || line.keyword == RB_PLY_ELEMENT || line.keyword == RB_PLY_PROPERTY)
        rb_next_in_line(tokens);
    if (line.keyword != RB_PLY_PROPERTY)
        return line;
    if (rb_token_is(tokens, "list")) {
        rb_next_in_line(tokens);
        line.length_type = take_type(tokens);
    }
    line.type = take_type(tokens);
    return line;
}
