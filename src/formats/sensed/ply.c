/* The vertices of a .ply, as a cloud. Faces and all else are passed over. */
#include "formats/sensed/parsing.h"

typedef struct header {
    rb_row_layout layout;
    size_t points;
    bool text;
    enum { BEFORE_VERTICES, IN_VERTICES, AFTER_VERTICES } part;
} header;

static bool read_property(const rb_parsing *p, rb_row_layout *layout)
{
    static const struct {
        const char *name, *alias;
        char type;
        size_t size;
    } types[] = {
        {"char", "int8", 'I', 1},     {"uchar", "uint8", 'U', 1},    {"short", "int16", 'I', 2},
        {"ushort", "uint16", 'U', 2}, {"int", "int32", 'I', 4},      {"uint", "uint32", 'U', 4},
        {"float", "float32", 'F', 4}, {"double", "float64", 'F', 8},
    };
    for (size_t i = 0; i < RB_COUNT_OF(types) && p->word_count == 3; i++) {
        if (rb_parsing_is(p, 1, types[i].name) || rb_parsing_is(p, 1, types[i].alias)) {
            rb_layout_add(layout, p->words[2], types[i].type, types[i].size, 1);
            return true;
        }
    }
    return rb_parsing_fail(p, "a vertex's property must be one number, as in `property float x`");
}

static bool read_element(const rb_parsing *p, header *h)
{
    if (h->part != BEFORE_VERTICES) {
        h->part = AFTER_VERTICES;
        return true;
    }
    if (!rb_parsing_is(p, 1, "vertex"))
        return rb_parsing_is(p, 2, "0") || rb_parsing_fail(p, "the vertices must be the first element");
    h->part = IN_VERTICES;
    return rb_parsing_count(p, 2, RB_SENSED_MAX_CUBES, &h->points);
}

static bool read_header_line(const rb_parsing *p, header *h)
{
    if (rb_parsing_is(p, 0, "element"))
        return read_element(p, h);
    if (rb_parsing_is(p, 0, "property"))
        return h->part != IN_VERTICES || read_property(p, &h->layout);
    if (!rb_parsing_is(p, 0, "format"))
        return true;
    h->text = rb_parsing_is(p, 1, "ascii");
    h->layout.big_endian = rb_parsing_is(p, 1, "binary_big_endian");
    return h->text || h->layout.big_endian || rb_parsing_is(p, 1, "binary_little_endian") ||
           rb_parsing_fail(p, "the format must be ascii, binary_little_endian or binary_big_endian");
}

bool rb_parse_ply_points(rb_parsing *p)
{
    if (!rb_parsing_next(p) || !rb_parsing_is(p, 0, "ply"))
        return rb_parsing_fail(p, "a PLY file starts with the word ply");
    header h = {.text = true};
    while (rb_parsing_next(p)) {
        if (rb_parsing_is(p, 0, "end_header"))
            return h.text ? rb_take_text_rows(p, &h.layout, h.points)
                          : rb_take_binary_rows(p, &h.layout, h.points);
        if (!read_header_line(p, &h))
            return false;
    }
    return rb_parsing_fail(p, "the header has no end_header line");
}
