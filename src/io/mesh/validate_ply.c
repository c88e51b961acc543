/* Validates a PLY mesh: it must hold all that its header counts. */

#include <ctype.h>

#include "base/text/suggest.h"
#include "io/mesh/readers.h"
#include "io/ply_header.h"

enum { MAX_ELEMENTS = 16, MAX_PROPERTIES = 128, FORMAT_WITHIN_BYTES = 4096, NO_AXIS = 3 };

typedef struct property {
    const rb_ply_type *type, *length_type; /* the second is NULL for a single value */
    size_t axis;                           /* 0, 1 or 2 for x, y or z; else NO_AXIS */
    bool corners;                          /* a face's vertices; assimp aborts if there are none */
} property;

/* In the order of add_element's list. assimp knows those before UNKNOWN. */
typedef enum element_kind { VERTEX, FACE, STRIPS, EDGE, MATERIAL, UNKNOWN } element_kind;

typedef struct element {
    element_kind kind;
    uint64_t count;
    property properties[MAX_PROPERTIES];
    size_t property_count;
    size_t needed; /* the properties up to the last that bears on the geometry */
} element;

typedef struct ply {
    rb_tokeniser tokens; /* in a binary body, only its `rest` is used */
    rb_mesh_validation *validation;
    bool binary, big_endian;
    element elements[MAX_ELEMENTS];
    size_t element_count;
    const char *declared; /* the end of the last line that declared an element or a property */
} ply;

bool rb_ply_is_binary(rb_bytes bytes)
{
    const size_t size = bytes.size < FORMAT_WITHIN_BYTES ? bytes.size : FORMAT_WITHIN_BYTES;
    return memmem(bytes.data, size, "format binary", strlen("format binary")) != NULL;
}

static bool add_property(ply *p, rb_ply_line line, rb_error *error)
{
    const char *name = p->tokens.token;
    element *e = p->element_count ? &p->elements[p->element_count - 1] : NULL;
    if (!e || e->property_count == MAX_PROPERTIES)
        return rb_fail(error, "line %zu: a property must follow an element, which may have %d",
                       p->tokens.line, MAX_PROPERTIES);
    if (!line.type)
        return rb_fail(error, "line %zu: truncated, or '%.95s' is not a PLY type", p->tokens.line, name);
    /* assimp ends an element at a comment, and in a binary file also at blank lines. */
    const char *next = p->declared + (p->binary ? 1 : strspn(p->declared, " \t\n"));
    if (memchr(next, '\n', (size_t)(p->tokens.rest - next)))
        return rb_fail(error,
                       "line %zu: a property must directly follow its element or another property; move "
                       "comments and blank lines above the element",
                       p->tokens.line);
    e->properties[e->property_count++] =
        (property){.type = line.type,
                   .length_type = line.length_type,
                   .axis = rb_name_index(RB_NAMES("x", "y", "z"), name),
                   .corners = rb_names_include(RB_NAMES("vertex_indices", "vertex_index"), name)};
    const property *added = &e->properties[e->property_count - 1];
    if (added->axis != NO_AXIS || added->corners)
        e->needed = e->property_count;
    return true;
}

static bool add_element(ply *p, rb_error *error)
{
    if (p->element_count == MAX_ELEMENTS)
        return rb_fail(error, "line %zu: more than %d kinds of element", p->tokens.line, MAX_ELEMENTS);
    element *e = &p->elements[p->element_count++];
    const char *const *known =
        RB_NAMES("vertex", "face", "tristrips", "edge", "material", "camera", "range_grid");
    e->kind = (element_kind)rb_name_index(known, p->tokens.token);
    if (!rb_names_include(known, p->tokens.token))
        rb_remark_unknown(p->validation->remarks, p->tokens.line, "element", p->tokens.token, known);
    if (e->kind == STRIPS)
        return rb_fail(error, "line %zu: triangle strips are not read; save the mesh with faces",
                       p->tokens.line);
    /* assimp does not skip the data of an element that it does not know, and mixes up two of one kind. */
    for (const element *earlier = p->elements; earlier < e && e->kind <= FACE; earlier++)
        if ((earlier->kind >= UNKNOWN && earlier->count > 0) || earlier->kind == e->kind)
            return rb_fail(error,
                           "line %zu: the vertices and faces must come before other elements, and only once",
                           p->tokens.line);
    return rb_next_count(&p->tokens, "an element's count", &e->count, error);
}

static bool read_header(ply *p, rb_error *error)
{
    rb_tokeniser *tokens = &p->tokens;
    if (!rb_next_token(tokens) || !(rb_token_is(tokens, "ply") || rb_token_is(tokens, "PLY")))
        return rb_fail(error, "not PLY: it does not start with 'ply'");
    while (rb_next_token(tokens)) {
        const rb_ply_line line = rb_ply_parse_line(tokens);
        if (line.keyword == RB_PLY_FORMAT)
            p->big_endian = rb_token_is(tokens, "binary_big_endian");
        if (line.keyword == RB_PLY_ELEMENT && !add_element(p, error))
            return false;
        if (line.keyword == RB_PLY_PROPERTY && !add_property(p, line, error))
            return false;
        /* Some exporters put a line of their own before the first element. At a later one, assimp would lose
         * the rest of the element and misread the data. */
        if (line.keyword == RB_PLY_UNKNOWN && p->element_count > 0)
            return rb_fail(error, "line %zu: truncated, or '%.95s' does not belong in a PLY header",
                           tokens->line, tokens->token);
        if (line.keyword == RB_PLY_UNKNOWN)
            rb_remark_unknown(p->validation->remarks, tokens->line, "keyword", tokens->token,
                              rb_ply_keywords);
        rb_skip_line(tokens);
        if (line.keyword == RB_PLY_ELEMENT || line.keyword == RB_PLY_PROPERTY)
            p->declared = tokens->rest;
        if (line.keyword == RB_PLY_END)
            return true;
    }
    return rb_fail(error, "truncated: it has no 'end_header'");
}

/* Reads how many values a property has. In a binary file, also checks that they are all there. */
static bool read_length(ply *p, const property *what, uint64_t *count, rb_error *error)
{
    *count = 1;
    if (!p->binary)
        return !what->length_type || rb_next_count(&p->tokens, "a list's length", count, error);
    const size_t left = (size_t)(p->tokens.end - p->tokens.rest),
                 size = what->length_type ? what->length_type->bytes : 0;
    if (size > 0 && size <= left)
        *count = (uint64_t)rb_binary_number(p->tokens.rest, 'U', size, p->big_endian);
    if (size + *count * what->type->bytes > left)
        return rb_fail(error, "truncated: it holds less than its header counts");
    p->tokens.rest += size;
    return true;
}

static bool read_value(ply *p, const rb_ply_type *type, double *value, rb_error *error)
{
    if (!p->binary)
        return rb_next_real(&p->tokens, "a value", value, error);
    *value = rb_binary_number(p->tokens.rest, type->kind, type->bytes, p->big_endian);
    p->tokens.rest += type->bytes;
    return true;
}

/* assimp reads an integer up to its last digit, and would take the rest for the next value. */
static bool check_integer(const ply *p, const rb_ply_type *type, rb_error *error)
{
    const char *text = p->tokens.token;
    if (!type || type->kind == 'F' || text[strspn(text, "+-0123456789")] == '\0')
        return true;
    return rb_fail(error, "line %zu: '%.60s' has an integer type, so write it in digits alone",
                   p->tokens.line, text);
}

/* Values that are no coordinates go to xyz[NO_AXIS]. */
static bool read_values(ply *p, const element *e, const property *what, double xyz[NO_AXIS + 1],
                        rb_error *error)
{
    uint64_t count;
    const bool needed = !p->binary && what < e->properties + e->needed;
    if (!read_length(p, what, &count, error) || (needed && !check_integer(p, what->length_type, error)))
        return false;
    if (what->corners && count == 0)
        return p->binary ? rb_fail(error, "a face has no corners")
                         : rb_fail(error, "line %zu: a face has no corners", p->tokens.line);
    if (p->binary && !p->validation->exact) {
        p->tokens.rest += count * what->type->bytes;
        return true;
    }
    rb_polygons *faces = e->kind == FACE && what->corners && count >= 3 ? p->validation->exact : NULL;
    if (faces)
        rb_polygons_start_face(faces, p->tokens.line);
    for (uint64_t i = 0; i < count; i++) {
        if (!read_value(p, what->type, &xyz[what->axis], error) ||
            (needed && !check_integer(p, what->type, error)))
            return false;
        if (faces)
            rb_polygons_add_corner(faces, xyz[what->axis]);
    }
    return true;
}

static bool read_row(ply *p, const element *e, rb_error *error)
{
    double xyz[NO_AXIS + 1] = {0};
    for (size_t k = 0; k < e->property_count; k++)
        if (!read_values(p, e, &e->properties[k], xyz, error))
            return false;
    if (e->kind == VERTEX && p->validation->exact)
        rb_polygons_add_vertex(p->validation->exact, (rb_point){xyz[0], xyz[1], xyz[2]});
    return true;
}

/* assimp takes each line of text for one row, whatever it holds. */
static bool read_text_row(ply *p, const element *e, rb_error *error)
{
    const size_t previous = p->tokens.line;
    size_t line = previous;
    for (const char *at = p->tokens.rest; isspace((unsigned char)*at); at++)
        line += *at == '\n';
    if (!read_row(p, e, error))
        return false;
    if (line == previous || p->tokens.line != line)
        return rb_fail(error, "line %zu: a row must be one line, with just the values that the header lists",
                       line);
    return true;
}

/* assimp takes a coordinate that it does not find for zero. */
static bool check_vertices(const element *e, rb_error *error)
{
    bool found[NO_AXIS + 1] = {false};
    for (size_t k = 0; k < e->property_count; k++)
        found[e->properties[k].axis] = true;
    if (e->kind == VERTEX && !(found[0] && found[1] && found[2]))
        return rb_fail(error, "the vertices need properties named x, y and z");
    return true;
}

/* These are spaces to the tokeniser, but not to assimp. */
static bool has_stray_control(const char *text, const char *end)
{
    for (const char *at = strpbrk(text, "\v\f\r"); at && at < end; at = strpbrk(at + 1, "\v\f\r"))
        if (at[0] != '\r' || at[1] != '\n')
            return true;
    return false;
}

bool rb_ply_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error)
{
    ply p = {.tokens = rb_mesh_tokeniser(bytes), .validation = validation, .binary = rb_ply_is_binary(bytes)};
    if (!read_header(&p, error))
        return false;
    if (has_stray_control(bytes.data, p.binary ? p.tokens.rest : p.tokens.end))
        return rb_fail(error, "its text holds a stray control character");
    if (p.binary && *p.tokens.rest == '\n')
        p.tokens.rest++;
    bool has_lists = false;
    for (const element *e = p.elements; e < p.elements + p.element_count; e++) {
        if (!check_vertices(e, error))
            return false;
        for (uint64_t i = 0; e->property_count > 0 && i < e->count; i++)
            if (p.binary ? !read_row(&p, e, error) : !read_text_row(&p, e, error))
                return false;
        for (size_t k = 0; k < e->property_count; k++)
            has_lists |= e->kind == FACE && e->count > 0 && e->properties[k].length_type;
    }
    if (p.binary ? p.tokens.rest + strspn(p.tokens.rest, "\r\n") < p.tokens.end : rb_next_token(&p.tokens))
        rb_remark_on(validation->remarks, p.tokens.line,
                     "ignoring what follows the last element that the header counts");
    return has_lists || rb_fail(error, "the mesh has no triangles");
}
