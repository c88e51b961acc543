/* Movie.BYU: counts of parts, vertices, polygons and edges; each part's range of polygons; the coordinates;
 * then each polygon's vertices, counted from 1, with the last negated. */
#include "formats/mesh/readers.h"
#include "formats/mesh/words.h"

typedef struct byu {
    rb_store *store;
    rb_words words;
    rb_point *vertices, *polygon;
    size_t vertex_count, corner_count;
    rb_triangle *triangles;
    size_t triangle_count;
} byu;

static bool read_header(byu *b, uint64_t *vertices, uint64_t *polygons, rb_error *error)
{
    uint64_t parts, unused;
    if (!rb_words_count(&b->words, "the number of parts", &parts, error) ||
        !rb_words_count(&b->words, "the number of vertices", vertices, error) ||
        !rb_words_count(&b->words, "the number of polygons", polygons, error) ||
        !rb_words_count(&b->words, "the number of edges", &unused, error))
        return false;
    /* Some writers add a fifth number, which has no meaning. It is told from a part's range by its line. */
    rb_words ahead = b->words;
    if (rb_words_next_in_line(&ahead) && !rb_words_next_in_line(&ahead))
        b->words = ahead;
    for (uint64_t i = 0; i < parts; i++)
        if (!rb_words_count(&b->words, "a part's first polygon", &unused, error) ||
            !rb_words_count(&b->words, "a part's last polygon", &unused, error))
            return false;
    return true;
}

static bool read_vertex(byu *b, rb_error *error)
{
    rb_point *p = RB_APPEND(b->store, b->vertices, b->vertex_count);
    return rb_words_real(&b->words, "a coordinate", &p->x, error) &&
           rb_words_real(&b->words, "a coordinate", &p->y, error) &&
           rb_words_real(&b->words, "a coordinate", &p->z, error);
}

static rb_triangle fan_triangle(const byu *b, size_t apex, size_t i)
{
    return (rb_triangle){{b->polygon[apex], b->polygon[(apex + i + 1) % b->corner_count],
                          b->polygon[(apex + i + 2) % b->corner_count]}};
}

/* A fan covers its polygon exactly if none of its triangles is turned over. */
static bool fan_fits(const byu *b, size_t apex)
{
    rb_point total = {0, 0, 0};
    for (size_t i = 0; i + 2 < b->corner_count; i++) {
        const rb_triangle t = fan_triangle(b, apex, i);
        total = rb_vec_add(total, rb_triangle_normal(&t));
    }
    for (size_t i = 0; i + 2 < b->corner_count; i++) {
        const rb_triangle t = fan_triangle(b, apex, i);
        if (rb_vec_dot(rb_triangle_normal(&t), total) < -1e-6 * rb_vec_dot(total, total))
            return false;
    }
    return true;
}

static bool add_polygon(byu *b, rb_error *error)
{
    if (b->corner_count < 3)
        return rb_fail(error, "line %zu: a polygon has fewer than 3 vertices", b->words.line);
    size_t apex = 0;
    while (!fan_fits(b, apex))
        if (++apex == b->corner_count)
            return rb_fail(error, "line %zu: a polygon is too concave to split; write it as triangles",
                           b->words.line);
    for (size_t i = 0; i + 2 < b->corner_count; i++)
        *RB_APPEND(b->store, b->triangles, b->triangle_count) = fan_triangle(b, apex, i);
    return true;
}

static bool read_polygon(byu *b, rb_error *error)
{
    b->corner_count = 0;
    for (double index = 1; index > 0;) {
        if (!rb_words_real(&b->words, "a polygon's vertex", &index, error))
            return false;
        const double number = fabs(index);
        if (number < 1 || number > (double)b->vertex_count || number != floor(number))
            return rb_fail(error, "line %zu: there is no vertex %s; they run from 1 to %zu", b->words.line,
                           b->words.word, b->vertex_count);
        if (b->corner_count == b->vertex_count + 3)
            return rb_fail(error, "line %zu: a polygon does not end; its last vertex must be negated",
                           b->words.line);
        b->polygon[b->corner_count++] = b->vertices[(size_t)number - 1];
    }
    return add_polygon(b, error);
}

bool rb_mesh_parse_byu(rb_store *store, rb_bytes bytes, rb_mesh_file *file, rb_error *error)
{
    byu b = {.store = store, .words = rb_words_of(bytes.data)};
    uint64_t vertices, polygons;
    if (!read_header(&b, &vertices, &polygons, error))
        return false;
    rb_point sum = {0, 0, 0};
    for (uint64_t i = 0; i < vertices; i++) {
        if (!read_vertex(&b, error))
            return false;
        sum = rb_vec_add(sum, b.vertices[i]);
    }
    b.polygon = RB_NEW(store, rb_point, b.vertex_count + 3);
    for (uint64_t i = 0; i < polygons; i++)
        if (!read_polygon(&b, error))
            return false;
    if (rb_words_next(&b.words))
        return rb_fail(error, "line %zu: '%s' follows the last polygon that the first line counts",
                       b.words.line, b.words.word);
    file->mesh = (rb_mesh){b.triangles, b.triangle_count};
    file->vertex_mean = rb_vec_scale(sum, 1 / (double)(vertices ? vertices : 1));
    return true;
}
