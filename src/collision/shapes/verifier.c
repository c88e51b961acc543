#include "collision/shapes/verifier.h"

#include "base/maths.h"

static double squared_to_segment(rb_point p, rb_point a, rb_point b)
{
    const double dx = b.x - a.x, dy = b.y - a.y;
    const double length_squared = dx * dx + dy * dy;
    const double along = (p.x - a.x) * dx + (p.y - a.y) * dy;
    double t = 0;
    if (along > 0)
        t = along >= length_squared ? 1 : along / length_squared;
    const double x = p.x - a.x - t * dx, y = p.y - a.y - t * dy;
    return x * x + y * y;
}

/* 1 if p is left of the line from a to b, -1 if right, and 0 if rounding could have decided. */
static int side_of(rb_point a, rb_point b, rb_point p)
{
    const double one = (b.x - a.x) * (p.y - a.y), other = (b.y - a.y) * (p.x - a.x);
    const double rounding = 1e-14 * (fabs(one) + fabs(other));
    return (one - other > rounding) - (one - other < -rounding);
}

double rb_verifier_segment_to_segment(rb_point a, rb_point b, rb_point c, rb_point d)
{
    if (side_of(a, b, c) * side_of(a, b, d) < 0 && side_of(c, d, a) * side_of(c, d, b) < 0)
        return 0;
    return sqrt(rb_min(rb_min(squared_to_segment(a, c, d), squared_to_segment(b, c, d)),
                       rb_min(squared_to_segment(c, a, b), squared_to_segment(d, a, b))));
}

/* By the even-odd rule. */
static bool outline_holds(const rb_shape *shape, rb_point p)
{
    if (shape->kind != RB_SHAPE_BOX && shape->kind != RB_SHAPE_POLYGON)
        return false;
    bool inside = false;
    rb_point a = rb_shape_corner(shape, 2, 0);
    for (size_t side = 0; side < rb_shape_side_count(shape); side++) {
        const rb_point b = rb_shape_corner(shape, 2, side + 1);
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
            inside = !inside;
        a = b;
    }
    return inside;
}

double rb_verifier_segment_to_shape(rb_point a, rb_point b, const rb_shape *shape)
{
    if (outline_holds(shape, a))
        return 0;
    double nearest = INFINITY;
    rb_point c = rb_shape_corner(shape, 2, 0);
    for (size_t side = 0; side < rb_shape_side_count(shape); side++) {
        const rb_point d = rb_shape_corner(shape, 2, side + 1);
        nearest = rb_min(nearest, rb_verifier_segment_to_segment(a, b, c, d));
        c = d;
    }
    return rb_max(0, nearest - shape->radius);
}

double rb_verifier_point_to_shape(const double *point, const rb_shape *shape, size_t dimensions)
{
    if (shape->kind == RB_SHAPE_POLYGON || shape->kind == RB_SHAPE_SEGMENT) {
        const rb_point p = {.x = point[0], .y = point[1]};
        return rb_verifier_segment_to_shape(p, p, shape);
    }
    const double *low = shape->points;
    const double *high = shape->kind == RB_SHAPE_BOX ? low + dimensions : low;
    double sum = 0;
    for (size_t i = 0; i < dimensions; i++) {
        const double gap = point[i] - rb_clamp(point[i], low[i], high[i]);
        sum += gap * gap;
    }
    return rb_max(0, sqrt(sum) - shape->radius);
}
