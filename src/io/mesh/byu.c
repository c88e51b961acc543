/* Movie.BYU: counts of parts, vertices, polygons and edges; each part's range of polygons; the coordinates;
 * then each polygon's vertices, counted from 1, with the last negated. */
#include "io/mesh/readers.h"

typedef struct byu {
    rb_tokeniser tokens;
    rb_polygons polygons;
} byu;

static bool read_header(byu *b, uint64_t *vertices, uint64_t *polygons, rb_error *error)
{
    uint64_t parts, unused;
    if (!rb_next_count(&b->tokens, "the number of parts", &parts, error) ||
        !rb_next_count(&b->tokens, "the number of vertices", vertices, error) ||
        !rb_next_count(&b->tokens, "the number of polygons", polygons, error) ||
        !rb_next_count(&b->tokens, "the number of edges", &unused, error))
        return false;
    /* Some writers add a fifth number, which has no meaning. It is told from a part's range by its line. */
    rb_tokeniser ahead = b->tokens;
    if (rb_next_in_line(&ahead) && !rb_next_in_line(&ahead))
        b->tokens = ahead;
    for (uint64_t i = 0; i < parts; i++)
        if (!rb_next_count(&b->tokens, "a part's first polygon", &unused, error) ||
            !rb_next_count(&b->tokens, "a part's last polygon", &unused, error))
            return false;
    return true;
}

static bool read_vertex(byu *b, rb_error *error)
{
    rb_point *p = RB_APPEND(b->polygons.store, b->polygons.vertices, b->polygons.vertex_count);
    return rb_next_real(&b->tokens, "a coordinate", &p->x, error) &&
           rb_next_real(&b->tokens, "a coordinate", &p->y, error) &&
           rb_next_real(&b->tokens, "a coordinate", &p->z, error);
}

static bool read_polygon(byu *b, rb_error *error)
{
    const size_t vertices = b->polygons.vertex_count;
    size_t corners = 0;
    for (double index = 1; index > 0; corners++) {
        if (!rb_next_real(&b->tokens, "a polygon's vertex", &index, error))
            return false;
        const double number = fabs(index);
        if (number < 1 || number > (double)vertices || number != floor(number))
            return rb_fail(error, "line %zu: there is no vertex %.95s; they run from 1 to %zu",
                           b->tokens.line, b->tokens.token, vertices);
        if (corners == vertices + 3)
            return rb_fail(error, "line %zu: a polygon does not end; its last vertex must be negated",
                           b->tokens.line);
        if (corners == 0)
            rb_polygons_start_face(&b->polygons, b->tokens.line);
        rb_polygons_add_corner(&b->polygons, number - 1);
    }
    return true;
}

bool rb_mesh_parse_byu(rb_store *store, rb_bytes bytes, rb_mesh_file *file, rb_error *error)
{
    byu b = {.polygons.store = store, .tokens = rb_mesh_tokeniser(bytes)};
    uint64_t vertices, polygons;
    if (!read_header(&b, &vertices, &polygons, error))
        return false;
    rb_point sum = {0, 0, 0};
    for (uint64_t i = 0; i < vertices; i++) {
        if (!read_vertex(&b, error))
            return false;
        sum = rb_vec_add(sum, b.polygons.vertices[i]);
    }
    for (uint64_t i = 0; i < polygons; i++)
        if (!read_polygon(&b, error))
            return false;
    if (rb_next_token(&b.tokens))
        return rb_fail(error, "line %zu: '%.95s' follows the last polygon that the first line counts",
                       b.tokens.line, b.tokens.token);
    file->vertex_mean = rb_vec_scale(sum, 1 / (double)(vertices ? vertices : 1));
    return rb_polygons_mesh(&b.polygons, &file->mesh, error);
}
