#include "collision/shapes/shape.h"

const char *rb_shape_name(rb_shape_kind kind)
{
    static const char *const names[] = {"box", "ball", "polygon", "segment"};
    return names[kind];
}

size_t rb_shape_corner_count(const rb_shape *shape)
{
    return shape->kind == RB_SHAPE_BOX ? 4 : shape->point_count;
}

size_t rb_shape_side_count(const rb_shape *shape)
{
    return shape->kind == RB_SHAPE_SEGMENT ? 1 : rb_shape_corner_count(shape);
}

rb_point rb_shape_corner(const rb_shape *shape, size_t dimensions, size_t corner)
{
    corner %= rb_shape_corner_count(shape);
    const bool box = shape->kind == RB_SHAPE_BOX;
    const size_t x_from = box ? corner == 1 || corner == 2 : corner;
    const size_t y_from = box ? corner >= 2 : corner;
    return (rb_point){.x = shape->points[x_from * dimensions],
                      .y = dimensions > 1 ? shape->points[y_from * dimensions + 1] : 0};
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
        const size_t count = rb_shape_corner_count(shape);
        rb_point *corners = RB_NEW(&store, rb_point, count);
        for (size_t corner = 0; corner < count; corner++)
            corners[corner] = rb_shape_corner(shape, shapes->dimensions, corner);
        canvas->add(canvas, &(rb_mark){mark_kind(shape, shapes->dimensions), RB_ROLE_OBSTACLE, "obstacles",
                                       corners, count, shape->radius});
    }
    rb_store_free(&store);
}
