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

/* Each end is an x and a y. */
typedef struct polygon_side {
    const double *from, *to;
} polygon_side;

static polygon_side side_of(const rb_shape *polygon, size_t index)
{
    const size_t next = index + 1 < polygon->point_count ? index + 1 : 0;
    return (polygon_side){polygon->points + 2 * index, polygon->points + 2 * next};
}

/* 1 to the left of the side's line, -1 to the right, and 0 where rounding could put the point on it. */
static int orientation(polygon_side s, const double *point)
{
    const double dx = s.to[0] - s.from[0], dy = s.to[1] - s.from[1];
    const double area = dx * (point[1] - s.from[1]) - dy * (point[0] - s.from[0]);
    const double rounding =
        1e-12 * (fabs(dx) + fabs(dy)) * (fabs(point[0]) + fabs(point[1]) + fabs(s.from[0]) + fabs(s.from[1]));
    return (area > rounding) - (area < -rounding);
}

static bool straddles(polygon_side s, polygon_side line)
{
    return orientation(line, s.from) * orientation(line, s.to) < 0;
}

bool rb_polygon_crosses_itself(const rb_shape *polygon, size_t sides[2])
{
    assert(polygon->kind == RB_SHAPE_POLYGON);
    for (size_t i = 0; i < polygon->point_count; i++) {
        const polygon_side a = side_of(polygon, i);
        for (size_t j = i + 2; j < polygon->point_count; j++) {
            const polygon_side b = side_of(polygon, j);
            if (straddles(b, a) && straddles(a, b)) {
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
