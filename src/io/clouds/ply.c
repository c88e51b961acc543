/* The vertices of a .ply, as a cloud. Their other properties have no bearing. */
#include "base/text/suggest.h"
#include "io/clouds/parsing.h"
#include "io/ply_types.h"

typedef struct header {
    rb_row_layout layout;
    size_t points;
    bool text, more_follows;
    enum { BEFORE_VERTICES, IN_VERTICES, AFTER_VERTICES } part;
} header;

static bool read_property(const rb_parsing *p, rb_row_layout *layout)
{
    for (size_t i = 0; i < RB_COUNT_OF(RB_PLY_TYPES) && p->word_count == 3; i++) {
        const rb_ply_type *type = &RB_PLY_TYPES[i];
        if (rb_parsing_is(p, 1, type->name) || rb_parsing_is(p, 1, type->sized_name)) {
            rb_layout_add(layout, p->words[2], type->kind, type->bytes, 1);
            return true;
        }
    }
    return rb_parsing_fail(p, "a vertex's property must be one number, as in `property float x`");
}

static bool read_element(const rb_parsing *p, header *h)
{
    if (h->part != BEFORE_VERTICES) {
        h->part = AFTER_VERTICES;
        h->more_follows |= !rb_parsing_is(p, 2, "0");
        if (p->word_count > 2 && !rb_parsing_is(p, 2, "0") &&
            !rb_names_include(RB_NAMES("camera", "range_grid", "material"), p->words[1]))
            rb_remark_on(&p->file->remarks, p->line,
                         "ignoring the element '%.40s': a cloud is only points; use `mesh` for a surface",
                         p->words[1]);
        return true;
    }
    if (!rb_parsing_is(p, 1, "vertex"))
        return rb_parsing_is(p, 2, "0") || rb_parsing_fail(p, "the vertices must be the first element");
    h->part = IN_VERTICES;
    return rb_parsing_count(p, 2, RB_SENSED_MAX_CUBES, &h->points);
}

/* Among the vertices' properties, a line that is passed over would shift the columns. */
static bool read_other_line(const rb_parsing *p, const header *h)
{
    if (rb_parsing_is(p, 0, "comment") || rb_parsing_is(p, 0, "obj_info"))
        return true;
    const char *const *keywords = RB_NAMES(RB_PLY_KEYWORDS);
    if (rb_nearest_name(p->words[0], keywords) && h->part == IN_VERTICES) {
        rb_fail_unknown(p->error, "keyword", p->words[0], keywords);
        return rb_fail_within(p->error, "%s:%zu", p->path, p->line);
    }
    rb_remark_unknown(&p->file->remarks, p->line, "keyword", p->words[0], keywords);
    return true;
}

static bool read_header_line(const rb_parsing *p, header *h)
{
    if (rb_parsing_is(p, 0, "element"))
        return read_element(p, h);
    if (rb_parsing_is(p, 0, "property"))
        return h->part != IN_VERTICES || read_property(p, &h->layout);
    if (!rb_parsing_is(p, 0, "format"))
        return read_other_line(p, h);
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
        if (rb_parsing_is(p, 0, "end_header") && !h.more_follows)
            return rb_take_last_rows(p, &h.layout, h.points, h.text);
        if (rb_parsing_is(p, 0, "end_header"))
            return h.text ? rb_take_text_rows(p, &h.layout, h.points)
                          : rb_take_binary_rows(p, &h.layout, h.points);
        if (!read_header_line(p, &h))
            return false;
    }
    return rb_parsing_fail(p, "the header has no end_header line");
}
