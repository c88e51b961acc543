/* Whether an OBJ or STL file is all there. */
#include <string.h>
#include <strings.h>

#include "formats/mesh/readers.h"
#include "formats/mesh/words.h"

enum { STL_COUNT_AT = 80, STL_HEADER = 84, STL_FACET = 50 };

static bool three_coordinates(rb_words *words, rb_error *error)
{
    for (int k = 0; k < 3; k++) {
        if (!rb_words_next_in_line(words))
            return rb_fail(error, "line %zu: truncated: a vertex has %d of its 3 coordinates", words->line,
                           k);
        if (!rb_word_is_finite(words))
            return rb_fail(error, "line %zu: a coordinate must be a finite number, not '%s'", words->line,
                           words->word);
    }
    return true;
}

/* A weight or a colour may follow the coordinates. assimp drops a vertex with any other count, without a
 * word. */
static bool obj_vertex(rb_words *words, rb_error *error)
{
    if (!three_coordinates(words, error))
        return false;
    int count = 3;
    while (rb_words_next_in_line(words) && words->word[0] != '#')
        count++;
    return count == 3 || count == 4 || count == 6 ||
           rb_fail(error, "line %zu: a vertex has %d numbers, not 3, 4 or 6", words->line, count);
}

static bool three_corners(rb_words *words, rb_error *error)
{
    int count = 0;
    for (; count < 3 && rb_words_next_in_line(words);)
        count++;
    return count == 3 ||
           rb_fail(error, "line %zu: truncated: a face has %d of at least 3 vertices", words->line, count);
}

/* OBJ has no counts and no last word, so a cut between two faces cannot be seen. */
bool rb_obj_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    (void)facts;
    bool has_faces = false;
    for (rb_words words = rb_words_of(bytes.data); rb_words_next(&words); rb_words_skip_line(&words)) {
        const bool face = rb_word_is(&words, "f");
        if (face ? !three_corners(&words, error) : rb_word_is(&words, "v") && !obj_vertex(&words, error))
            return false;
        has_faces |= face;
    }
    return has_faces || rb_fail(error, "the mesh has no triangles");
}

static size_t stl_facet_count(rb_bytes bytes)
{
    return rb_little_endian_word(bytes.data + STL_COUNT_AT);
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

bool rb_stl_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    (void)facts;
    if (rb_stl_is_binary(bytes))
        return binary_stl_whole(bytes, error);
    rb_words words = rb_words_of(bytes.data);
    if (!rb_words_next(&words) || strncasecmp(words.word, "solid", 5) != 0)
        return rb_fail(error, "not STL, or truncated: it is not binary, and does not start with 'solid'");
    bool ended = false, has_vertices = false;
    for (rb_words_skip_line(&words); rb_words_next(&words); rb_words_skip_line(&words)) {
        ended = strncasecmp(words.word, "endsolid", 8) == 0;
        has_vertices |= rb_word_is(&words, "vertex");
        if (rb_word_is(&words, "vertex") && !three_coordinates(&words, error))
            return false;
    }
    if (!ended)
        return rb_fail(error, "line %zu: truncated: it does not end with 'endsolid'", words.line);
    return has_vertices || rb_fail(error, "the mesh has no triangles");
}
