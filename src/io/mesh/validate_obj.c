/* Validates an OBJ file, and names what assimp would skip in it. */

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "io/mesh/readers.h"

/* A weight or a colour may follow the coordinates. assimp silently drops a vertex with any other count. */
static bool read_vertex(rb_tokeniser *tokens, rb_polygons *exact, rb_error *error)
{
    if (!rb_validate_vertex(tokens, exact, error))
        return false;
    int count = 3;
    double weight = 1;
    while (rb_next_in_line(tokens) && tokens->token[0] != '#')
        if (++count == 4 && exact)
            rb_parse_real(tokens->token, &weight, NULL);
    if (exact && count == 4) {
        rb_point *vertex = &exact->vertices[exact->vertex_count - 1];
        *vertex = rb_vec_scale(*vertex, 1 / weight);
    }
    if (count != 3 && count != 4 && count != 6)
        return rb_fail(error, "line %zu: a vertex has %d numbers, not 3, 4 or 6", tokens->line, count);
    return true;
}

/* A corner is VERTEX/TEXTURE/NORMAL. Vertices count from 1, or if negative back from the latest. */
static void add_corner(rb_tokeniser *tokens, rb_polygons *exact)
{
    double number = 0;
    tokens->token[strcspn(tokens->token, "/#")] = '\0';
    rb_parse_real(tokens->token, &number, NULL);
    rb_polygons_add_corner(exact, number < 0 ? (double)exact->vertex_count + number : number - 1);
}

static bool read_face(rb_tokeniser *tokens, rb_polygons *exact, rb_error *error)
{
    int count = 0;
    if (exact)
        rb_polygons_start_face(exact, tokens->line);
    for (; rb_next_in_line(tokens) && tokens->token[0] != '#'; count++)
        if (exact)
            add_corner(tokens, exact);
    if (count < 3)
        return rb_fail(error, "line %zu: truncated: a face has %d of at least 3 vertices", tokens->line,
                       count);
    return true;
}

static void check_statement(const rb_tokeniser *tokens, rb_remarks *remarks)
{
    const char *const *known =
        RB_NAMES("v", "f", "vn", "vt", "vp", "l", "p", "g", "o", "s", "mg", "usemtl", "mtllib", "usemap",
                 "maplib", "bevel", "c_interp", "d_interp", "lod", "shadow_obj", "trace_obj");
    const char *const *free_form = RB_NAMES("cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm",
                                            "trim", "hole", "scrv", "sp", "end", "con", "ctech", "stech");
    if (tokens->token[0] == '#' || rb_names_include(known, tokens->token))
        return;
    if (rb_names_include(free_form, tokens->token))
        rb_remark_on(remarks, tokens->line,
                     "ignoring free-form curves and surfaces; export them as polygons");
    else
        rb_remark_unknown(remarks, tokens->line, "statement", tokens->token, known);
}

/* OBJ has no counts and no closing keyword, so a file that is cut between two faces passes. */
bool rb_obj_validate(rb_bytes bytes, rb_mesh_validation *validation, rb_error *error)
{
    bool has_faces = false;
    for (rb_tokeniser tokens = rb_mesh_tokeniser(bytes); rb_next_token(&tokens); rb_skip_line(&tokens)) {
        if (rb_token_is(&tokens, "f")) {
            has_faces = true;
            if (!read_face(&tokens, validation->exact, error))
                return false;
        } else if (!rb_token_is(&tokens, "v")) {
            check_statement(&tokens, validation->remarks);
        } else if (!read_vertex(&tokens, validation->exact, error)) {
            return false;
        }
    }
    return has_faces || rb_fail(error, "the mesh has no triangles");
}
