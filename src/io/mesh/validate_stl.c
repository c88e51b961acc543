/* Validates an STL file, and names what assimp would skip in it. */

#include "base/text/suggest.h"
#include "io/mesh/readers.h"

enum { STL_COUNT_AT = 80, STL_HEADER = 84, STL_FACET = 50 }; /* in bytes, in a binary file */

static size_t stl_facet_count(rb_bytes bytes)
{
    return rb_little_endian_u32(bytes.data + STL_COUNT_AT);
}

/* A binary file may start with "solid" too. Its count holds a zero byte, which no text but UTF-16 does. */
bool rb_stl_is_binary(rb_bytes bytes)
{
    if (bytes.size >= STL_HEADER && bytes.size == STL_HEADER + STL_FACET * stl_facet_count(bytes))
        return true;
    const bool utf16 = strncmp(bytes.data, "\xFF\xFE", 2) == 0 || strncmp(bytes.data, "\xFE\xFF", 2) == 0;
    return !utf16 && strnlen(bytes.data, STL_HEADER) < (bytes.size < STL_HEADER ? bytes.size : STL_HEADER);
}

static bool validate_binary(rb_bytes bytes, rb_error *error)
{
    if (bytes.size < STL_HEADER)
        return rb_fail(error, "truncated: it ends within the header");
    const size_t count = stl_facet_count(bytes), needed = STL_HEADER + STL_FACET * count;
    if (bytes.size != needed)
        return rb_fail(error, "%s: its %zu triangles take %zu bytes, and it has %zu",
                       bytes.size < needed ? "truncated" : "too long", count, needed, bytes.size);
    return count > 0 || rb_fail(error, "the mesh has no triangles");
}

typedef struct stl {
    rb_tokeniser tokens;
    rb_mesh_validation *validation;
    size_t corners; /* of the facet being read */
    size_t facets;
    bool ended;
} stl;

/* assimp silently drops a facet that is no triangle. */
static bool end_facet(stl *s, rb_error *error)
{
    if (s->corners != 3)
        return rb_fail(error, "line %zu: a facet has %zu vertices, not 3", s->tokens.line, s->corners);
    rb_polygons *exact = s->validation->exact;
    if (exact)
        rb_polygons_start_face(exact, s->tokens.line);
    for (size_t back = 3; exact && back > 0; back--)
        rb_polygons_add_corner(exact, (double)(exact->vertex_count - back));
    s->corners = 0;
    s->facets++;
    return true;
}

static bool read_keyword(stl *s, rb_error *error)
{
    const char *const *known =
        RB_NAMES("solid", "facet", "normal", "outer", "loop", "vertex", "endloop", "endfacet", "endsolid");
    rb_tokeniser *tokens = &s->tokens;
    s->ended = strncasecmp(tokens->token, "endsolid", strlen("endsolid")) == 0;
    if (rb_token_is(tokens, "vertex")) {
        s->corners++;
        return rb_validate_vertex(tokens, s->validation->exact, error);
    }
    const bool closes =
        s->corners > 0 && (s->ended || rb_token_is(tokens, "endfacet") || rb_token_is(tokens, "facet"));
    if (rb_token_is(tokens, "normal")) {
        for (int k = 0; k < 3; k++)
            rb_next_in_line(tokens);
    } else if (s->ended || rb_token_is(tokens, "solid") || rb_token_is(tokens, "color")) {
        rb_skip_line(tokens);
    } else if (!rb_names_include(known, tokens->token)) {
        rb_remark_unknown(s->validation->remarks, tokens->line, "keyword", tokens->token, known);
        rb_skip_line(tokens);
    }
    return !closes || end_facet(s, error);
}

/* A binary file holds only floats, so there is nothing to add to `exact`. */
bool rb_stl_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error)
{
    if (rb_stl_is_binary(bytes))
        return validate_binary(bytes, error);
    stl s = {.tokens = rb_mesh_tokeniser(bytes), .validation = validation};
    if (!rb_next_token(&s.tokens) || strncasecmp(s.tokens.token, "solid", strlen("solid")) != 0)
        return rb_fail(error, "not STL, or truncated: it is not binary, and does not start with 'solid'");
    for (rb_skip_line(&s.tokens); rb_next_token(&s.tokens);)
        if (!read_keyword(&s, error))
            return false;
    if (!s.ended)
        return rb_fail(error, "line %zu: truncated: it does not end with 'endsolid'", s.tokens.line);
    return s.facets > 0 || rb_fail(error, "the mesh has no triangles");
}
