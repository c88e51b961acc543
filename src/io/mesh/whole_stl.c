/* Whether an STL file is all there, and what in it assimp would pass over. */
#include <string.h>
#include <strings.h>

#include "base/text/suggest.h"
#include "io/mesh/readers.h"
#include "io/mesh/words.h"

enum { STL_COUNT_AT = 80, STL_HEADER = 84, STL_FACET = 50 };

static size_t stl_facet_count(rb_bytes bytes)
{
    return rb_little_endian_u32(bytes.data + STL_COUNT_AT);
}

/* A binary file's header may start with "solid" too, but its count has a zero byte, as only UTF-16 text does.
 */
bool rb_stl_is_binary(rb_bytes bytes)
{
    if (bytes.size >= STL_HEADER && bytes.size == STL_HEADER + STL_FACET * stl_facet_count(bytes))
        return true;
    const bool utf16 = strncmp(bytes.data, "\xFF\xFE", 2) == 0 || strncmp(bytes.data, "\xFE\xFF", 2) == 0;
    return !utf16 && strnlen(bytes.data, STL_HEADER) < (bytes.size < STL_HEADER ? bytes.size : STL_HEADER);
}

static bool binary_stl_whole(rb_bytes bytes, rb_error *error)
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
    rb_words words;
    rb_mesh_facts *facts;
    size_t corners; /* of the facet being read */
    size_t facets;
    bool ended;
} stl;

/* assimp drops a facet with any other count, without a word. */
static bool end_facet(stl *s, rb_error *error)
{
    if (s->corners != 3)
        return rb_fail(error, "line %zu: a facet has %zu vertices, not 3", s->words.line, s->corners);
    rb_polygons *exact = s->facts->exact;
    if (exact)
        rb_polygons_start_face(exact, s->words.line);
    for (size_t back = 3; exact && back > 0; back--)
        rb_polygons_add_corner(exact, (double)(exact->vertex_count - back));
    s->corners = 0;
    s->facets++;
    return true;
}

static bool take_stl_word(stl *s, rb_error *error)
{
    const char *const *known =
        RB_NAMES("solid", "facet", "normal", "outer", "loop", "vertex", "endloop", "endfacet", "endsolid");
    rb_words *words = &s->words;
    s->ended = strncasecmp(words->word, "endsolid", strlen("endsolid")) == 0;
    if (rb_word_is(words, "vertex")) {
        s->corners++;
        return rb_words_vertex(words, s->facts->exact, error);
    }
    const bool closes =
        s->corners > 0 && (s->ended || rb_word_is(words, "endfacet") || rb_word_is(words, "facet"));
    if (rb_word_is(words, "normal")) {
        for (int k = 0; k < 3; k++)
            rb_words_next_in_line(words);
    } else if (s->ended || rb_word_is(words, "solid") || rb_word_is(words, "color")) {
        rb_words_skip_line(words);
    } else if (!rb_names_include(known, words->word)) {
        rb_remark_unknown(s->facts->remarks, words->line, "keyword", words->word, known);
        rb_words_skip_line(words);
    }
    return !closes || end_facet(s, error);
}

/* A binary file holds floats, so it has no more exact reading. */
bool rb_stl_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    if (rb_stl_is_binary(bytes))
        return binary_stl_whole(bytes, error);
    stl s = {.words = rb_words_of(bytes.data), .facts = facts};
    if (!rb_words_next(&s.words) || strncasecmp(s.words.word, "solid", 5) != 0)
        return rb_fail(error, "not STL, or truncated: it is not binary, and does not start with 'solid'");
    for (rb_words_skip_line(&s.words); rb_words_next(&s.words);)
        if (!take_stl_word(&s, error))
            return false;
    if (!s.ended)
        return rb_fail(error, "line %zu: truncated: it does not end with 'endsolid'", s.words.line);
    return s.facets > 0 || rb_fail(error, "the mesh has no triangles");
}
