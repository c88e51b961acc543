/* Whether a PLY file holds all that its header counts. */
#include <string.h>

#include "formats/mesh/readers.h"
#include "formats/mesh/words.h"
#include "formats/ply_types.h"

enum { MAX_ELEMENTS = 16, MAX_PROPERTIES = 128, FORMAT_WITHIN = 4096 };

typedef struct property {
    size_t count_bytes; /* of a list's length; 0 for a single value */
    size_t value_bytes;
    bool corners; /* a face's vertices; assimp aborts on an empty list of them */
} property;

typedef struct element {
    uint64_t count;
    property properties[MAX_PROPERTIES];
    size_t property_count;
} element;

typedef struct ply {
    rb_words words; /* in a binary body, only its `rest` is used */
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

static bool read_type(rb_words *words, size_t *bytes, rb_error *error)
{
    for (const rb_ply_type *type = RB_PLY_TYPES; type < RB_PLY_TYPES + RB_COUNT_OF(RB_PLY_TYPES); type++)
        if (rb_word_is(words, type->name) || rb_word_is(words, type->sized_name)) {
            *bytes = type->bytes;
            rb_words_next_in_line(words);
            return true;
        }
    return rb_fail(error, "line %zu: truncated, or '%s' is not a PLY type", words->line, words->word);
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
        if (!read_type(&p->words, &added->count_bytes, error))
            return false;
    }
    if (!read_type(&p->words, &added->value_bytes, error))
        return false;
    added->corners = rb_word_is(&p->words, "vertex_indices") || rb_word_is(&p->words, "vertex_index");
    return true;
}

static bool read_element(ply *p, rb_error *error)
{
    if (p->element_count == MAX_ELEMENTS)
        return rb_fail(error, "line %zu: more than %d kinds of element", p->words.line, MAX_ELEMENTS);
    rb_words_next_in_line(&p->words);
    return rb_words_count(&p->words, "an element's count", &p->elements[p->element_count++].count, error);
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
    /* Some exporters put a line of their own before the first element. */
    return p->element_count == 0 || rb_word_is(&p->words, "comment") || rb_word_is(&p->words, "obj_info") ||
           rb_fail(error, "line %zu: truncated, or '%s' does not belong in a PLY header", p->words.line,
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

static bool skip_text(ply *p, property what, rb_error *error)
{
    uint64_t count = 1;
    if (what.count_bytes && !rb_words_count(&p->words, "a list's length", &count, error))
        return false;
    if (what.corners && count == 0)
        return rb_fail(error, "line %zu: a face has no corners", p->words.line);
    double value;
    for (uint64_t i = 0; i < count; i++)
        if (!rb_words_real(&p->words, "a value", &value, error))
            return false;
    return true;
}

static bool skip_binary(ply *p, property what, rb_error *error)
{
    const size_t left = (size_t)(p->end - p->words.rest);
    uint64_t count = what.count_bytes ? 0 : 1;
    for (size_t i = 0; i < what.count_bytes && what.count_bytes <= left; i++)
        count = count << 8 | (unsigned char)p->words.rest[p->big_endian ? i : what.count_bytes - 1 - i];
    if (what.count_bytes > left || count > left || count * what.value_bytes > left - what.count_bytes)
        return rb_fail(error, "truncated: it holds less than its header counts");
    if (what.corners && count == 0)
        return rb_fail(error, "a face has no corners");
    p->words.rest += what.count_bytes + count * what.value_bytes;
    return true;
}

bool rb_ply_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    (void)facts;
    ply p = {
        .words = rb_words_of(bytes.data), .end = bytes.data + bytes.size, .binary = rb_ply_is_binary(bytes)};
    if (!read_header(&p, error))
        return false;
    bool has_lists = false;
    for (const element *e = p.elements; e < p.elements + p.element_count; e++)
        for (uint64_t i = 0; e->property_count && i < e->count; i++)
            for (size_t k = 0; k < e->property_count; k++) {
                if (!(p.binary ? skip_binary : skip_text)(&p, e->properties[k], error))
                    return false;
                has_lists |= e->properties[k].count_bytes > 0;
            }
    return has_lists || rb_fail(error, "the mesh has no triangles");
}
