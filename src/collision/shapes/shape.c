#include "collision/shapes/shape.h"

#include <assert.h>
#include <math.h>

const char *rb_shape_name(rb_shape_kind kind)
{
    static const char *const names[] = {"box", "ball", "polygon", "segment"};
    return names[kind];
}

static size_t corner_count(const rb_shape *shape)
{
    return shape->kind == RB_SHAPE_BOX ? 4 : shape->point_count;
}

size_t rb_shape_side_count(const rb_shape *shape)
{
    return shape->kind == RB_SHAPE_SEGMENT ? 1 : corner_count(shape);
}

rb_point rb_shape_corner(const rb_shape *shape, size_t dimensions, size_t corner)
{
    corner %= corner_count(shape);
    const bool box = shape->kind == RB_SHAPE_BOX;
    /* A box's corners go anticlockwise from `min`, and take each coordinate from `min` or `max`. */
    const size_t x_from = box ? corner == 1 || corner == 2 : corner, y_from = box ? corner >= 2 : corner;
    return (rb_point){.x = shape->points[x_from * dimensions],
                      .y = dimensions > 1 ? shape->points[y_from * dimensions + 1] : 0};
}

/* 1 if p is left of the line from a to b, -1 if right, and 0 where rounding could put it on the line. */
static int orientation(const double *a, const double *b, const double *p)
{
    const double dx = b[0] - a[0], dy = b[1] - a[1], area = dx * (p[1] - a[1]) - dy * (p[0] - a[0]);
    const double rounding =
        1e-12 * (fabs(dx) + fabs(dy)) * (fabs(p[0]) + fabs(p[1]) + fabs(a[0]) + fabs(a[1]));
    return (area > rounding) - (area < -rounding);
}

bool rb_polygon_crosses_itself(const rb_shape *polygon, size_t sides[2])
{
    assert(polygon->kind == RB_SHAPE_POLYGON);
    const size_t count = polygon->point_count;
    for (size_t i = 0; i + 2 < count; i++) {
        const double *a = polygon->points + 2 * i, *b = a + 2;
        for (size_t j = i + 2; j < count; j++) {
            const double *c = polygon->points + 2 * j, *d = j + 1 < count ? c + 2 : polygon->points;
            if (orientation(a, b, c) * orientation(a, b, d) < 0 &&
                orientation(c, d, a) * orientation(c, d, b) < 0) {
                sides[0] = i;
                sides[1] = j;
                return true;
            }
        }
    }
    return false;
}

static rb_mark_kind mark_kind(const rb_shape *shape, size_t dimensions)
{
    if (shape->kind == RB_SHAPE_BALL)
        return RB_MARK_DISC;
    return shape->kind == RB_SHAPE_SEGMENT || dimensions == 1 ? RB_MARK_LINE : RB_MARK_POLYGON;
}

void rb_shapes_draw(const rb_shapes *shapes, rb_canvas *canvas)
{
    rb_store store = {0};
    for (size_t i = 0; i < shapes->count; i++) {
        const rb_shape *shape = &shapes->items[i];
        const size_t count = corner_count(shape);
        rb_point *corners = RB_NEW(&store, rb_point, count);
        for (size_t corner = 0; corner < count; corner++)
            corners[corner] = rb_shape_corner(shape, shapes->dimensions, corner);
        canvas->add(canvas, &(rb_mark){mark_kind(shape, shapes->dimensions), RB_ROLE_OBSTACLE, "obstacles",
                                       corners, count, shape->radius});
    }
    rb_store_free(&store);
}
