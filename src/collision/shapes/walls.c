#include "collision/shapes/walls.h"

#include "base/maths.h"

enum { WIDEST_VECTOR = 8 };

static rb_wall wall_between(rb_point a, rb_point b, double radius, size_t shape)
{
    const double length_squared = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    return (rb_wall){a.x, a.y, b.x, b.y, radius, length_squared > 0 ? 1 / length_squared : 0, shape};
}

static void bound_walls(rb_store *store, rb_walls *walls)
{
    const size_t padded = walls->count + WIDEST_VECTOR;
    double *min_x = RB_NEW(store, double, 4 * padded);
    double *min_y = min_x + padded;
    double *max_x = min_y + padded;
    double *max_y = max_x + padded;
    for (size_t i = 0; i < walls->count; i++) {
        const rb_wall *wall = &walls->items[i];
        min_x[i] = rb_min(wall->ax, wall->bx) - wall->radius;
        min_y[i] = rb_min(wall->ay, wall->by) - wall->radius;
        max_x[i] = rb_max(wall->ax, wall->bx) + wall->radius;
        max_y[i] = rb_max(wall->ay, wall->by) + wall->radius;
    }
    for (size_t i = walls->count; i < padded; i++)
        min_x[i] = INFINITY;
    *walls = (rb_walls){walls->items, walls->count, min_x, min_y, max_x, max_y};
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
    rb_walls walls = {.items = items, .count = count};
    bound_walls(store, &walls);
    return walls;
}
