#include "collision/shapes/line_tests.h"

#include "base/maths.h"

/* The slab test, on the box grown by the margin. */
static bool clears_box(const double *low, const double *high, size_t dimensions, const double *from,
                       const double *to, double margin)
{
    double enter = 0, leave = 1;
    for (size_t i = 0; i < dimensions && enter <= leave; i++) {
        const double below = low[i] - margin - from[i], above = high[i] + margin - from[i];
        const double move = to[i] - from[i];
        if (rb_max(move, 0) < below || rb_min(move, 0) > above)
            return true;
        if (move != 0) {
            enter = rb_max(enter, rb_min(below / move, above / move));
            leave = rb_min(leave, rb_max(below / move, above / move));
        }
    }
    return enter > leave;
}

static bool clears_ball(const double *centre, double radius, size_t dimensions, const double *from,
                        const double *to)
{
    double along = 0, length_squared = 0;
    for (size_t i = 0; i < dimensions; i++) {
        along += (centre[i] - from[i]) * (to[i] - from[i]);
        length_squared += (to[i] - from[i]) * (to[i] - from[i]);
    }
    const double t = length_squared > 0 ? rb_clamp(along / length_squared, 0, 1) : 0;
    double distance_squared = 0;
    for (size_t i = 0; i < dimensions; i++) {
        const double gap = from[i] + t * (to[i] - from[i]) - centre[i];
        distance_squared += gap * gap;
    }
    return distance_squared >= radius * radius;
}

static double signed_area(const double *a, const double *b, const double *p)
{
    return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
}

static bool clears_side(const double *a, const double *b, const double *from, const double *to, double margin)
{
    for (size_t i = 0; i < 2; i++)
        if (rb_min(from[i], to[i]) > rb_max(a[i], b[i]) + margin ||
            rb_max(from[i], to[i]) < rb_min(a[i], b[i]) - margin)
            return true;
    const bool crosses = signed_area(a, b, from) * signed_area(a, b, to) < 0 &&
                         signed_area(from, to, a) * signed_area(from, to, b) < 0;
    return !crosses && clears_ball(a, margin, 2, from, to) && clears_ball(b, margin, 2, from, to) &&
           clears_ball(from, margin, 2, a, b) && clears_ball(to, margin, 2, a, b);
}

static bool clears_outline(const rb_shape *shape, const double *from, const double *to, double margin)
{
    bool inside = false;
    for (size_t side = 0; side < rb_shape_side_count(shape); side++) {
        const double *a = shape->points + 2 * side;
        const double *b = shape->points + 2 * ((side + 1) % shape->point_count);
        if (!clears_side(a, b, from, to, margin))
            return false;
        /* The even-odd rule, on a ray along +x from the end. */
        inside ^= (a[1] > to[1]) != (b[1] > to[1]) && (signed_area(a, b, to) > 0) == (b[1] > a[1]);
    }
    return shape->kind == RB_SHAPE_SEGMENT || !inside;
}

static bool clears_shape(const rb_shape *shape, size_t dimensions, const double *from, const double *to,
                         double margin)
{
    if (shape->kind == RB_SHAPE_BOX)
        return clears_box(shape->points, shape->points + dimensions, dimensions, from, to, margin);
    if (shape->kind == RB_SHAPE_BALL)
        return clears_ball(shape->points, shape->radius + margin, dimensions, from, to);
    return clears_outline(shape, from, to, margin);
}

bool rb_line_clears(const rb_shapes *shapes, const double *from, const double *to, double margin)
{
    for (size_t i = 0; i < shapes->count; i++)
        if (!clears_shape(&shapes->items[i], shapes->dimensions, from, to, margin))
            return false;
    return true;
}
