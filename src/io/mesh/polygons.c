#include "io/mesh/polygons.h"

#include <assert.h>

#include "base/text/number.h"

void rb_polygons_add_vertex(rb_polygons *polygons, rb_point vertex)
{
    *RB_APPEND(polygons->store, polygons->vertices, polygons->vertex_count) = vertex;
}

/* A plain decimal needs no parsing. Underscores are refused because assimp would stop at them. */
static bool is_finite_number(const char *text)
{
    size_t digits = 0, points = 0;
    const char *at = text + (text[0] == '-');
    for (; *at == '.' || (*at >= '0' && *at <= '9'); at++) {
        points += *at == '.';
        digits += *at != '.';
    }
    if (!*at && digits > 0 && points <= 1)
        return true;
    double value;
    return !strchr(at, '_') && rb_parse_real(text, &value, NULL);
}

bool rb_validate_vertex(rb_tokeniser *tokens, rb_polygons *exact, rb_error *error)
{
    double xyz[3] = {0};
    for (int k = 0; k < 3; k++) {
        if (!rb_next_in_line(tokens))
            return rb_fail(error, "line %zu: truncated: a vertex has %d of its 3 coordinates", tokens->line,
                           k);
        if (exact ? !rb_parse_real(tokens->token, &xyz[k], NULL) : !is_finite_number(tokens->token))
            return rb_fail(error, "line %zu: a coordinate must be a finite number, not '%.95s'", tokens->line,
                           tokens->token);
    }
    if (exact)
        rb_polygons_add_vertex(exact, (rb_point){xyz[0], xyz[1], xyz[2]});
    return true;
}

void rb_polygons_start_face(rb_polygons *polygons, size_t line)
{
    *RB_APPEND(polygons->store, polygons->faces, polygons->face_count) =
        (rb_polygon){.first = polygons->corner_count, .line = line};
}

void rb_polygons_add_corner(rb_polygons *polygons, double vertex)
{
    assert(polygons->face_count > 0);
    const bool is_index = vertex >= 0 && vertex < UINT32_MAX && vertex == floor(vertex);
    *RB_APPEND(polygons->store, polygons->corners, polygons->corner_count) =
        is_index ? (size_t)vertex : SIZE_MAX;
    polygons->faces[polygons->face_count - 1].count++;
}

static rb_triangle fan_triangle(const rb_polygons *p, const rb_polygon *face, size_t apex, size_t i)
{
    const size_t *corners = p->corners + face->first;
    return (rb_triangle){{p->vertices[corners[apex]], p->vertices[corners[(apex + i + 1) % face->count]],
                          p->vertices[corners[(apex + i + 2) % face->count]]}};
}

/* A fan covers its polygon exactly if none of its triangles faces the other way, but for rounding. */
static bool fan_fits(const rb_polygons *p, const rb_polygon *face, size_t apex)
{
    rb_point total = {0, 0, 0};
    for (size_t i = 0; i + 2 < face->count; i++) {
        const rb_triangle t = fan_triangle(p, face, apex, i);
        total = rb_vec_add(total, rb_triangle_normal(&t));
    }
    for (size_t i = 0; i + 2 < face->count; i++) {
        const rb_triangle t = fan_triangle(p, face, apex, i);
        if (rb_vec_dot(rb_triangle_normal(&t), total) < -1e-6 * rb_vec_dot(total, total))
            return false;
    }
    return true;
}

static bool find_apex(const rb_polygons *p, const rb_polygon *face, size_t *apex, rb_error *error)
{
    if (face->count < 3)
        return rb_fail(error, "line %zu: a polygon has fewer than 3 vertices", face->line);
    for (size_t i = 0; i < face->count; i++)
        if (p->corners[face->first + i] >= p->vertex_count)
            return rb_fail(error, "line %zu: a polygon's vertex is out of range", face->line);
    for (*apex = 0; *apex < face->count; ++*apex)
        if (fan_fits(p, face, *apex))
            return true;
    return rb_fail(error, "line %zu: a polygon is too concave to split; write it as triangles", face->line);
}

bool rb_polygons_mesh(const rb_polygons *polygons, rb_mesh *mesh, rb_error *error)
{
    rb_triangle *triangles = NULL;
    size_t count = 0;
    for (size_t f = 0; f < polygons->face_count; f++) {
        const rb_polygon *face = &polygons->faces[f];
        size_t apex = 0;
        if (!find_apex(polygons, face, &apex, error))
            return false;
        for (size_t i = 0; i + 2 < face->count; i++)
            *RB_APPEND(polygons->store, triangles, count) = fan_triangle(polygons, face, apex, i);
    }
    *mesh = (rb_mesh){triangles, count};
    return true;
}
