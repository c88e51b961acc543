/* Whether a PLY file holds all that its header counts. */
#include <string.h>

#include "base/text/suggest.h"
#include "io/mesh/readers.h"
#include "io/mesh/words.h"
#include "io/ply_types.h"

enum { MAX_ELEMENTS = 16, MAX_PROPERTIES = 128, FORMAT_WITHIN = 4096 };

typedef struct property {
    size_t count_bytes; /* of a list's length; 0 for a single value */
    const rb_ply_type *type;
    size_t axis;  /* 0, 1 or 2 for x, y or z; else 3 */
    bool corners; /* a face's vertices; assimp aborts on an empty list of them */
} property;

typedef enum element_kind { VERTEX, FACE, STRIPS, OTHER } element_kind;

typedef struct element {
    element_kind kind;
    uint64_t count;
    property properties[MAX_PROPERTIES];
    size_t property_count;
} element;

typedef struct ply {
    rb_words words; /* in a binary body, only its `rest` is used */
    rb_mesh_facts *facts;
    const char *end;
    bool binary, big_endian;
    element elements[MAX_ELEMENTS];
    size_t element_count;
} ply;

bool rb_ply_is_binary(rb_bytes bytes)
{
    return memmem(bytes.data, bytes.size < FORMAT_WITHIN ? bytes.size : FORMAT_WITHIN, "format binary", 13) !=
           NULL;
}

static bool read_type(rb_words *words, const rb_ply_type **found, rb_error *error)
{
    for (const rb_ply_type *type = RB_PLY_TYPES; type < RB_PLY_TYPES + RB_COUNT_OF(RB_PLY_TYPES); type++)
        if (rb_word_is(words, type->name) || rb_word_is(words, type->sized_name)) {
            *found = type;
            rb_words_next_in_line(words);
            return true;
        }
    rb_fail(error, "line %zu: truncated, or '%.95s' is not a PLY type", words->line, words->word);
    return false;
}

static bool read_property(ply *p, rb_error *error)
{
    element *e = p->element_count ? &p->elements[p->element_count - 1] : NULL;
    if (!e || e->property_count == MAX_PROPERTIES)
        return rb_fail(error, "line %zu: a property must follow an element, which may have %d", p->words.line,
                       MAX_PROPERTIES);
    property *added = &e->properties[e->property_count++];
    rb_words_next_in_line(&p->words);
    if (rb_word_is(&p->words, "list")) {
        rb_words_next_in_line(&p->words);
        if (!read_type(&p->words, &added->type, error))
            return false;
        added->count_bytes = added->type->bytes;
    }
    if (!read_type(&p->words, &added->type, error))
        return false;
    added->axis = p->words.word[0] && !p->words.word[1] ? strcspn("xyz", p->words.word) : 3;
    added->corners = rb_word_is(&p->words, "vertex_indices") || rb_word_is(&p->words, "vertex_index");
    return true;
}

static bool read_element(ply *p, rb_error *error)
{
    if (p->element_count == MAX_ELEMENTS)
        return rb_fail(error, "line %zu: more than %d kinds of element", p->words.line, MAX_ELEMENTS);
    rb_words_next_in_line(&p->words);
    element *e = &p->elements[p->element_count++];
    const char *const *known =
        RB_NAMES("vertex", "face", "tristrips", "edge", "material", "camera", "range_grid");
    while (e->kind < OTHER && !rb_word_is(&p->words, known[e->kind]))
        e->kind++;
    if (!rb_names_include(known, p->words.word))
        rb_remark_unknown(p->facts->remarks, p->words.line, "element", p->words.word, known);
    if (e->kind == STRIPS)
        return rb_fail(error, "line %zu: triangle strips are not read; save the mesh with faces",
                       p->words.line);
    return rb_words_count(&p->words, "an element's count", &e->count, error);
}

/* At a line that it does not know, assimp loses the rest of the element and misreads the data. */
static bool read_header_line(ply *p, rb_error *error)
{
    if (rb_word_is(&p->words, "element"))
        return read_element(p, error);
    if (rb_word_is(&p->words, "property"))
        return read_property(p, error);
    if (rb_word_is(&p->words, "format")) {
        p->big_endian = rb_words_next_in_line(&p->words) && rb_word_is(&p->words, "binary_big_endian");
        return true;
    }
    if (rb_word_is(&p->words, "comment") || rb_word_is(&p->words, "obj_info"))
        return true;
    /* Some exporters put a line of their own before the first element. */
    rb_remark_unknown(p->facts->remarks, p->words.line, "keyword", p->words.word, RB_NAMES(RB_PLY_KEYWORDS));
    return p->element_count == 0 ||
           rb_fail(error, "line %zu: truncated, or '%.95s' does not belong in a PLY header", p->words.line,
                   p->words.word);
}

static bool read_header(ply *p, rb_error *error)
{
    if (!rb_words_next(&p->words) || !(rb_word_is(&p->words, "ply") || rb_word_is(&p->words, "PLY")))
        return rb_fail(error, "not PLY: it does not start with 'ply'");
    while (rb_words_next(&p->words)) {
        const bool last = rb_word_is(&p->words, "end_header");
        if (!last && !read_header_line(p, error))
            return false;
        rb_words_skip_line(&p->words);
        if (last) {
            p->words.rest += p->binary && *p->words.rest;
            return true;
        }
    }
    return rb_fail(error, "truncated: it has no 'end_header'");
}

static bool read_length(ply *p, const property *what, uint64_t *count, rb_error *error)
{
    *count = what->count_bytes ? 0 : 1;
    if (!p->binary)
        return !what->count_bytes || rb_words_count(&p->words, "a list's length", count, error);
    const size_t left = (size_t)(p->end - p->words.rest);
    for (size_t i = 0; i < what->count_bytes && what->count_bytes <= left; i++)
        *count = *count << 8 | (unsigned char)p->words.rest[p->big_endian ? i : what->count_bytes - 1 - i];
    if (what->count_bytes > left || *count > left || *count * what->type->bytes > left - what->count_bytes)
        return rb_fail(error, "truncated: it holds less than its header counts");
    p->words.rest += what->count_bytes;
    return true;
}

static bool read_value(ply *p, const rb_ply_type *type, double *value, rb_error *error)
{
    if (!p->binary)
        return rb_words_real(&p->words, "a value", value, error);
    *value = p->facts->exact ? rb_binary_number(p->words.rest, type->kind, type->bytes, p->big_endian) : 0;
    p->words.rest += type->bytes;
    return true;
}

/* `xyz` has a fourth place, for the values that are no coordinates. */
static bool read_values(ply *p, const element *e, const property *what, double xyz[4], rb_error *error)
{
    uint64_t count;
    if (!read_length(p, what, &count, error))
        return false;
    if (what->corners && count == 0)
        return p->binary ? rb_fail(error, "a face has no corners")
                         : rb_fail(error, "line %zu: a face has no corners", p->words.line);
    rb_polygons *faces = e->kind == FACE && what->corners && count >= 3 ? p->facts->exact : NULL;
    if (faces)
        rb_polygons_start_face(faces, p->words.line);
    for (uint64_t i = 0; i < count; i++) {
        if (!read_value(p, what->type, &xyz[what->axis], error))
            return false;
        if (faces)
            rb_polygons_add_corner(faces, xyz[what->axis]);
    }
    return true;
}

static bool read_rows(ply *p, const element *e, rb_error *error)
{
    for (uint64_t i = 0; e->property_count && i < e->count; i++) {
        double xyz[4] = {0};
        for (size_t k = 0; k < e->property_count; k++)
            if (!read_values(p, e, &e->properties[k], xyz, error))
                return false;
        if (e->kind == VERTEX && p->facts->exact)
            rb_polygons_add_vertex(p->facts->exact, (rb_point){xyz[0], xyz[1], xyz[2]});
    }
    return true;
}

/* assimp takes a coordinate that it does not find for zero. */
static bool check_vertices(const element *e, rb_error *error)
{
    bool found[4] = {false};
    for (size_t k = 0; k < e->property_count; k++)
        found[e->properties[k].axis] = true;
    return e->kind != VERTEX || (found[0] && found[1] && found[2]) ||
           rb_fail(error, "the vertices need properties named x, y and z");
}

bool rb_ply_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    ply p = {.words = rb_words_of(bytes.data),
             .facts = facts,
             .end = bytes.data + bytes.size,
             .binary = rb_ply_is_binary(bytes)};
    if (!read_header(&p, error))
        return false;
    bool has_lists = false;
    for (const element *e = p.elements; e < p.elements + p.element_count; e++) {
        if (!check_vertices(e, error) || !read_rows(&p, e, error))
            return false;
        for (size_t k = 0; k < e->property_count; k++)
            has_lists |= e->count > 0 && e->properties[k].count_bytes > 0;
    }
    if (p.binary ? p.words.rest + strspn(p.words.rest, "\r\n") < p.end : rb_words_next(&p.words))
        rb_remark_on(facts->remarks, p.words.line,
                     "ignoring what follows the last element that the header counts");
    return has_lists || rb_fail(error, "the mesh has no triangles");
}
