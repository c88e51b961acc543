#include "collision/mesh/polygon.h"

#include <assert.h>
#include <string.h>

#include "collision/shapes/shape.h"

/* Twice the area, positive if the corners go anticlockwise. */
static double signed_area(rb_point a, rb_point b, rb_point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static bool crosses_itself(rb_store *store, const rb_point *corners, size_t count)
{
    double *flat = RB_NEW(store, double, 2 * count);
    for (size_t i = 0; i < count; i++) {
        flat[2 * i] = corners[i].x;
        flat[2 * i + 1] = corners[i].y;
    }
    size_t sides[2];
    return rb_polygon_crosses_itself(
        &(rb_shape){.kind = RB_SHAPE_POLYGON, .points = flat, .point_count = count}, sides);
}

static rb_triangle triangle_at(const rb_point *p, size_t count, size_t at)
{
    return (rb_triangle){{p[(at + count - 1) % count], p[at], p[(at + 1) % count]}};
}

static bool is_corner_of(const rb_triangle *t, rb_point p)
{
    for (int k = 0; k < 3; k++)
        if (t->corner[k].x == p.x && t->corner[k].y == p.y)
            return true;
    return false;
}

/* An ear is a convex corner whose triangle holds no other corner, so that it can be cut off. */
static bool is_ear(const rb_point *p, size_t count, size_t at, double sense)
{
    const rb_triangle t = triangle_at(p, count, at);
    const rb_point a = t.corner[0], b = t.corner[1], c = t.corner[2];
    const double turn = sense * signed_area(a, b, c);
    for (size_t i = 0; turn > 0 && i < count; i++)
        if (!is_corner_of(&t, p[i]) && sense * signed_area(a, b, p[i]) >= 0 &&
            sense * signed_area(b, c, p[i]) >= 0 && sense * signed_area(c, a, p[i]) >= 0)
            return false;
    return turn >= 0;
}

bool rb_polygon_triangles(rb_store *store, const rb_point *corners, size_t count, rb_mesh *mesh)
{
    assert(count >= 3);
    double area = 0;
    for (size_t i = 1; i + 1 < count; i++)
        area += signed_area(corners[0], corners[i], corners[i + 1]);
    if (area == 0 || crosses_itself(store, corners, count))
        return false;

    rb_point *remaining = rb_store_copy(store, corners, count, sizeof *corners);
    rb_triangle *triangles = RB_NEW(store, rb_triangle, count);
    size_t made = 0;
    for (size_t at = 0, misses = 0; count > 2; at = (at + 1) % count) {
        if (count > 3 && !is_ear(remaining, count, at, copysign(1, area))) {
            if (++misses > count)
                return false;
            continue;
        }
        const rb_triangle ear = triangle_at(remaining, count, at);
        if (signed_area(ear.corner[0], ear.corner[1], ear.corner[2]) != 0)
            triangles[made++] = ear;
        count--;
        memmove(remaining + at, remaining + at + 1, (count - at) * sizeof *remaining);
        misses = 0;
    }
    *mesh = (rb_mesh){triangles, made};
    return true;
}
