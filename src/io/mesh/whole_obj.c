/* Whether an OBJ file is all there, and what in it assimp would pass over. */
#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "io/mesh/readers.h"
#include "io/mesh/words.h"

/* A weight or a colour may follow the coordinates. assimp drops a vertex with any other count, without a
 * word. */
static bool obj_vertex(rb_words *words, rb_polygons *exact, rb_error *error)
{
    if (!rb_words_vertex(words, exact, error))
        return false;
    int count = 3;
    double weight = 1;
    while (rb_words_next_in_line(words) && words->word[0] != '#')
        if (++count == 4 && exact)
            rb_parse_real(words->word, &weight, NULL);
    if (exact && count == 4) {
        rb_point *vertex = &exact->vertices[exact->vertex_count - 1];
        *vertex = rb_vec_scale(*vertex, 1 / weight);
    }
    return count == 3 || count == 4 || count == 6 ||
           rb_fail(error, "line %zu: a vertex has %d numbers, not 3, 4 or 6", words->line, count);
}

/* A corner is VERTEX/TEXTURE/NORMAL. Vertices count from 1, or if negative back from the latest. */
static void add_obj_corner(rb_words *words, rb_polygons *exact)
{
    double number = 0;
    words->word[strcspn(words->word, "/#")] = '\0';
    rb_parse_real(words->word, &number, NULL);
    rb_polygons_add_corner(exact, number < 0 ? (double)exact->vertex_count + number : number - 1);
}

static bool obj_face(rb_words *words, rb_polygons *exact, rb_error *error)
{
    int count = 0;
    if (exact)
        rb_polygons_start_face(exact, words->line);
    for (; rb_words_next_in_line(words) && words->word[0] != '#'; count++)
        if (exact)
            add_obj_corner(words, exact);
    return count >= 3 ||
           rb_fail(error, "line %zu: truncated: a face has %d of at least 3 vertices", words->line, count);
}

static void obj_other_statement(const rb_words *words, rb_remarks *remarks)
{
    const char *const *known =
        RB_NAMES("v", "f", "vn", "vt", "vp", "l", "p", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap",
                 "maplib", "bevel", "c_interp", "d_interp", "lod", "shadow_obj", "trace_obj");
    const char *const *free_form = RB_NAMES("cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm",
                                            "trim", "hole", "scrv", "sp", "end", "con", "ctech", "stech");
    if (words->word[0] == '#' || rb_names_include(known, words->word))
        return;
    if (rb_names_include(free_form, words->word))
        rb_remark_on(remarks, words->line, "ignoring free-form curves and surfaces; export them as polygons");
    else
        rb_remark_unknown(remarks, words->line, "statement", words->word, known);
}

/* OBJ has no counts and no last word, so a cut between two faces cannot be seen. */
bool rb_obj_whole(rb_bytes bytes, rb_mesh_facts *facts, rb_error *error)
{
    bool has_faces = false;
    for (rb_words words = rb_words_of(bytes.data); rb_words_next(&words); rb_words_skip_line(&words)) {
        const bool face = rb_word_is(&words, "f");
        if (!face && !rb_word_is(&words, "v"))
            obj_other_statement(&words, facts->remarks);
        else if (!(face ? obj_face : obj_vertex)(&words, facts->exact, error))
            return false;
        has_faces |= face;
    }
    return has_faces || rb_fail(error, "the mesh has no triangles");
}
