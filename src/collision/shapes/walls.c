#include "collision/shapes/walls.h"

#include "base/maths.h"

enum { WIDEST_VECTOR = 8 }; /* in doubles */

static rb_wall wall_between(rb_point a, rb_point b, double radius, size_t shape)
{
    const double length_squared = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    return (rb_wall){a.x, a.y, b.x, b.y, radius, length_squared > 0 ? 1 / length_squared : 0, shape};
}

rb_walls rb_walls_of(rb_store *store, const rb_shapes *shapes)
{
    rb_wall *items = NULL;
    size_t count = 0;
    for (size_t i = 0; i < shapes->count; i++) {
        const rb_shape *shape = &shapes->items[i];
        for (size_t side = 0; side < rb_shape_side_count(shape); side++)
            *RB_APPEND(store, items, count) = wall_between(
                rb_shape_corner(shape, 2, side), rb_shape_corner(shape, 2, side + 1), shape->radius, i);
    }
    const size_t padded = count + WIDEST_VECTOR;
    double *min_x = RB_NEW(store, double, padded), *min_y = RB_NEW(store, double, padded);
    double *max_x = RB_NEW(store, double, padded), *max_y = RB_NEW(store, double, padded);
    for (size_t i = 0; i < count; i++) {
        min_x[i] = rb_min(items[i].ax, items[i].bx) - items[i].radius;
        min_y[i] = rb_min(items[i].ay, items[i].by) - items[i].radius;
        max_x[i] = rb_max(items[i].ax, items[i].bx) + items[i].radius;
        max_y[i] = rb_max(items[i].ay, items[i].by) + items[i].radius;
    }
    for (size_t i = count; i < padded; i++)
        min_x[i] = INFINITY;
    return (rb_walls){items, count, min_x, min_y, max_x, max_y};
}
