#include "planners/continuum/convex.h"

#include <assert.h>
#include <string.h>

#include "base/maths.h"

static rb_convex with_bounds(rb_convex_side *sides, size_t count)
{
    rb_convex polygon = {
        sides, count, .min_x = INFINITY, .min_y = INFINITY, .max_x = -INFINITY, .max_y = -INFINITY};
    for (size_t i = 0; i < count; i++) {
        polygon.min_x = rb_min(polygon.min_x, sides[i].x);
        polygon.min_y = rb_min(polygon.min_y, sides[i].y);
        polygon.max_x = rb_max(polygon.max_x, sides[i].x);
        polygon.max_y = rb_max(polygon.max_y, sides[i].y);
    }
    return polygon;
}

rb_convex rb_convex_box(rb_point lower, rb_point upper, rb_convex_side *buffer)
{
    buffer[0] = (rb_convex_side){lower.x, lower.y, {0, -1, -lower.y}};
    buffer[1] = (rb_convex_side){upper.x, lower.y, {1, 0, upper.x}};
    buffer[2] = (rb_convex_side){upper.x, upper.y, {0, 1, upper.y}};
    buffer[3] = (rb_convex_side){lower.x, upper.y, {-1, 0, -lower.x}};
    return with_bounds(buffer, 4);
}

static bool wholly_outside(const rb_convex *polygon, rb_half_plane plane, double tolerance)
{
    for (size_t i = 0; i < polygon->count; i++)
        if (rb_half_plane_distance(plane, polygon->sides[i].x, polygon->sides[i].y) < -tolerance)
            return false;
    return true;
}

/* Writes what is left of one side: its corner if that is inside, and the point where it crosses the clipping
 * line. A side that starts where the outline leaves the half-plane runs along that line. */
static size_t clip_side(rb_convex_side side, rb_convex_side next, rb_half_plane keep, double tolerance,
                        rb_convex_side *kept)
{
    const double here = rb_half_plane_distance(keep, side.x, side.y);
    const double there = rb_half_plane_distance(keep, next.x, next.y);
    size_t count = 0;
    if (here <= tolerance)
        kept[count++] =
            (rb_convex_side){side.x, side.y, here >= -tolerance && there > tolerance ? keep : side.inside};
    if (rb_min(here, there) < -tolerance && rb_max(here, there) > tolerance) {
        const double t = here / (here - there);
        kept[count++] = (rb_convex_side){side.x + t * (next.x - side.x), side.y + t * (next.y - side.y),
                                         here < 0 ? keep : side.inside};
    }
    return count;
}

rb_convex rb_convex_clip(const rb_convex *polygon, rb_half_plane keep, double tolerance,
                         rb_convex_side *buffer)
{
    assert(polygon->count <= RB_CONVEX_MAX_SIDES);
    if (wholly_outside(polygon, keep, tolerance))
        return with_bounds(buffer, 0);
    rb_convex_side kept[2 * RB_CONVEX_MAX_SIDES];
    size_t count = 0;
    for (size_t i = 0; i < polygon->count; i++)
        count += clip_side(polygon->sides[i], polygon->sides[i + 1 < polygon->count ? i + 1 : 0], keep,
                           tolerance, kept + count);
    if (count < 3 || count > RB_CONVEX_MAX_SIDES)
        return with_bounds(buffer, 0);
    memcpy(buffer, kept, count * sizeof *kept);
    return with_bounds(buffer, count);
}

rb_convex rb_convex_intersection(const rb_convex *a, const rb_convex *b, double tolerance,
                                 rb_convex_side *buffer)
{
    rb_convex both = *a;
    for (size_t i = 0; i < b->count && both.count > 0; i++)
        both = rb_convex_clip(&both, b->sides[i].inside, tolerance, buffer);
    return both;
}

rb_convex rb_convex_copy(rb_trial *trial, const rb_convex *polygon)
{
    rb_convex copy = *polygon;
    copy.sides = RB_ALLOC(trial, rb_convex_side, polygon->count);
    memcpy(copy.sides, polygon->sides, polygon->count * sizeof *copy.sides);
    return copy;
}

static bool has_separating_side(const rb_convex *a, const rb_convex *b, double tolerance)
{
    for (size_t i = 0; i < a->count; i++)
        if (wholly_outside(b, a->sides[i].inside, tolerance))
            return true;
    return false;
}

bool rb_convex_overlap(const rb_convex *a, const rb_convex *b, double tolerance)
{
    const double apart = rb_max(rb_max(a->min_x - b->max_x, b->min_x - a->max_x),
                                rb_max(a->min_y - b->max_y, b->min_y - a->max_y));
    return apart < -tolerance && !has_separating_side(a, b, tolerance) &&
           !has_separating_side(b, a, tolerance);
}

bool rb_convex_contains_point(const rb_convex *polygon, rb_point p, double tolerance)
{
    for (size_t i = 0; i < polygon->count; i++)
        if (rb_half_plane_distance(polygon->sides[i].inside, p.x, p.y) > tolerance)
            return false;
    return polygon->count > 0;
}

bool rb_convex_contains(const rb_convex *outer, const rb_convex *inner, double tolerance)
{
    if (rb_max(rb_max(outer->min_x - inner->min_x, inner->max_x - outer->max_x),
               rb_max(outer->min_y - inner->min_y, inner->max_y - outer->max_y)) > tolerance)
        return false;
    for (size_t i = 0; i < inner->count; i++)
        if (!rb_convex_contains_point(outer, (rb_point){inner->sides[i].x, inner->sides[i].y, 0}, tolerance))
            return false;
    return true;
}

/* The mean of the centroids of a fan of triangles, weighted by their areas. */
rb_point rb_convex_centroid(const rb_convex *polygon)
{
    assert(polygon->count > 0);
    const rb_convex_side *s = polygon->sides;
    double area = 0, x = 0, y = 0;
    for (size_t i = 1; i + 1 < polygon->count; i++) {
        const double ax = s[i].x - s[0].x, ay = s[i].y - s[0].y, bx = s[i + 1].x - s[0].x,
                     by = s[i + 1].y - s[0].y;
        const double triangle = fabs(ax * by - ay * bx);
        area += triangle;
        x += triangle * (ax + bx) / 3;
        y += triangle * (ay + by) / 3;
    }
    return area > 0 ? (rb_point){s[0].x + x / area, s[0].y + y / area, 0} : (rb_point){s[0].x, s[0].y, 0};
}
