/* The vertices of a .ply, as a cloud. Their other properties, such as colours, are skipped. */
#include "base/text/suggest.h"
#include "io/clouds/parser.h"
#include "io/ply_header.h"

typedef struct ply_header {
    rb_row_layout layout;
    size_t points;
    bool more_follows; /* another element comes after the vertices */
    enum { BEFORE_VERTICES, IN_VERTICES, AFTER_VERTICES } part;
} ply_header;

static bool read_property(rb_cloud_parser *p, rb_ply_line line, rb_row_layout *layout)
{
    const char *name = rb_store_text(&p->scratch, p->tokens.token);
    if (!line.type || line.length_type || !name[0] || rb_next_in_line(&p->tokens))
        return rb_fail(p->error, "a vertex's property must be one number, as in `property float x`");
    rb_layout_add(layout, name, line.type->kind, line.type->bytes, 1);
    return true;
}

static bool read_element(rb_cloud_parser *p, ply_header *h)
{
    const char *name = rb_store_text(&p->scratch, p->tokens.token);
    const bool has_count = rb_next_in_line(&p->tokens), empty = rb_token_is(&p->tokens, "0");
    if (h->part != BEFORE_VERTICES) {
        h->part = AFTER_VERTICES;
        h->more_follows |= !empty;
        if (has_count && !empty && !rb_names_include(RB_NAMES("camera", "range_grid", "material"), name))
            rb_remark_on(&p->file->remarks, p->tokens.line,
                         "ignoring the element '%.40s': a cloud is only points; use `mesh` for a surface",
                         name);
        return true;
    }
    if (strcasecmp(name, "vertex") != 0)
        return empty || rb_fail(p->error, "the vertices must be the first element");
    h->part = IN_VERTICES;
    return rb_cloud_count(p, "element", p->tokens.token, RB_CLOUD_MAX_POINTS, &h->points);
}

static bool read_header_line(rb_cloud_parser *p, rb_ply_line line, ply_header *h)
{
    const rb_tokeniser *tokens = &p->tokens;
    switch (line.keyword) {
    case RB_PLY_ELEMENT:
        return read_element(p, h);
    case RB_PLY_PROPERTY:
        return h->part != IN_VERTICES || read_property(p, line, &h->layout);
    case RB_PLY_FORMAT:
        h->layout.binary = !rb_token_is(tokens, "ascii");
        h->layout.big_endian = rb_token_is(tokens, "binary_big_endian");
        if (h->layout.binary && !h->layout.big_endian && !rb_token_is(tokens, "binary_little_endian"))
            return rb_fail(p->error, "the format must be ascii, binary_little_endian or binary_big_endian");
        return true;
    case RB_PLY_UNKNOWN:
        /* Skipping a misspelt property of the vertices would shift their columns. */
        if (h->part == IN_VERTICES && rb_nearest_name(tokens->token, rb_ply_keywords))
            return rb_fail_unknown(p->error, "keyword", tokens->token, rb_ply_keywords);
        rb_remark_unknown(&p->file->remarks, tokens->line, "keyword", tokens->token, rb_ply_keywords);
        return true;
    default:
        return true;
    }
}

bool rb_parse_ply_points(rb_cloud_parser *p)
{
    if (!rb_cloud_next_line(p) || !rb_token_is(&p->tokens, "ply"))
        return rb_fail(p->error, "a PLY file starts with the word ply");
    ply_header h = {0};
    while (rb_cloud_next_line(p)) {
        const rb_ply_line line = rb_ply_parse_line(&p->tokens);
        if (line.keyword == RB_PLY_END)
            return rb_cloud_read_rows(p, &h.layout, rb_cloud_body(p), h.points, !h.more_follows);
        if (!read_header_line(p, line, &h))
            return false;
    }
    return rb_fail(p->error, "the header has no end_header line");
}
