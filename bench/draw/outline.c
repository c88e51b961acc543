#include "draw/outline.h"

#include <math.h>
#include <stdlib.h>

#include "base/hash.h"
#include "base/vec3.h"

#define SAME_FACE_COSINE 0.9999
#define CREASE_COSINE 0.8 /* faces that turn by more than about 37 degrees */

/* An edge as one of its faces sees it. */
typedef struct half_edge {
    uint64_t edge; /* a hash of the ends, in either order */
    const rb_point *from, *to;
    rb_point inward; /* a unit vector in the face, perpendicular to the edge */
} half_edge;

static uint64_t hash_point(rb_point p)
{
    const float rounded[] = {(float)p.x + 0.0F, (float)p.y + 0.0F, (float)p.z + 0.0F}; /* no -0 */
    return rb_hash_bytes(0, rounded, sizeof rounded);
}

static int by_edge(const void *a, const void *b)
{
    const uint64_t first = ((const half_edge *)a)->edge, second = ((const half_edge *)b)->edge;
    return (first > second) - (first < second);
}

static rb_point face_normal(const rb_mark *face)
{
    rb_point sum = {0};
    for (size_t i = 2; i < face->count; i++)
        sum = rb_vec_add(sum, rb_vec_cross(rb_vec_sub(face->points[i - 1], face->points[0]),
                                           rb_vec_sub(face->points[i], face->points[0])));
    return sum;
}

/* Gives how many it wrote: none for a face without area. */
static size_t list_half_edges(const rb_mark *face, half_edge *halves)
{
    const rb_point normal = face_normal(face);
    size_t count = 0;
    for (size_t i = 0; i < face->count; i++) {
        const rb_point *from = &face->points[i], *to = &face->points[(i + 1) % face->count];
        const rb_point inward = rb_vec_cross(normal, rb_vec_sub(*to, *from));
        const double length = rb_vec_length(inward);
        if (length > 0)
            halves[count++] =
                (half_edge){hash_point(*from) + hash_point(*to), from, to, rb_vec_scale(inward, 1 / length)};
    }
    return count;
}

/* Whether the surface goes on smoothly across the edge, which is then neither crease nor silhouette. */
static bool continues(const half_edge *a, const half_edge *b, const view *v)
{
    const rb_point along = view_project(v, rb_vec_sub(*a->to, *a->from));
    const double left_a = rb_vec_cross(along, view_project(v, a->inward)).z;
    const double left_b = rb_vec_cross(along, view_project(v, b->inward)).z;
    return rb_vec_dot(a->inward, b->inward) < -CREASE_COSINE && left_a * left_b < 0;
}

/* A boundary, crease or silhouette. Meshes often hold a face twice, so an edge may have many halves. */
static bool is_feature_edge(const half_edge *halves, size_t count, const view *v)
{
    bool continued = false;
    for (size_t i = 1; i < count; i++) {
        if (continues(&halves[0], &halves[i], v))
            continued = true;
        else if (rb_vec_dot(halves[0].inward, halves[i].inward) < SAME_FACE_COSINE)
            return true;
    }
    return !continued;
}

void outline_add(strokes *lines, rb_store *store, const sketch *surface, const view *v)
{
    rb_store scratch = {0};
    half_edge *halves = RB_NEW(&scratch, half_edge, surface->point_count);
    size_t count = 0;
    for (size_t i = 0; i < surface->count; i++)
        if (surface->marks[i].kind == RB_MARK_POLYGON)
            count += list_half_edges(&surface->marks[i], halves + count);
    qsort(halves, count, sizeof *halves, by_edge);

    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && halves[end].edge == halves[first].edge)
            end++;
        if (is_feature_edge(halves + first, end - first, v))
            strokes_add(lines, store, *halves[first].from, *halves[first].to);
    }
    rb_store_free(&scratch);
}
