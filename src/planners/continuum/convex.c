#include "planners/continuum/convex.h"

#include <string.h>

#include "base/maths.h"
#include "trial/trial.h"

static rb_convex bounded(rb_convex_side *sides, size_t count)
{
    rb_convex polygon = {sides, count, INFINITY, INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < count; i++) {
        polygon.min_x = rb_min(polygon.min_x, sides[i].x);
        polygon.min_y = rb_min(polygon.min_y, sides[i].y);
        polygon.max_x = rb_max(polygon.max_x, sides[i].x);
        polygon.max_y = rb_max(polygon.max_y, sides[i].y);
    }
    return polygon;
}

rb_convex rb_convex_box(rb_point lower, rb_point upper, rb_convex_side *room)
{
    room[0] = (rb_convex_side){lower.x, lower.y, {0, -1, -lower.y}};
    room[1] = (rb_convex_side){upper.x, lower.y, {1, 0, upper.x}};
    room[2] = (rb_convex_side){upper.x, upper.y, {0, 1, upper.y}};
    room[3] = (rb_convex_side){lower.x, upper.y, {-1, 0, -lower.x}};
    return bounded(room, 4);
}

static bool wholly_beyond(const rb_convex *polygon, rb_half_plane plane, double slack)
{
    for (size_t i = 0; i < polygon->count; i++)
        if (rb_beyond(plane, polygon->sides[i].x, polygon->sides[i].y) < -slack)
            return false;
    return true;
}

/* What is left of one side: its corner if that stays, and the point where it crosses the line. */
static size_t clip_side(rb_convex_side side, rb_convex_side next, rb_half_plane keep, double slack,
                        rb_convex_side *kept)
{
    const double here = rb_beyond(keep, side.x, side.y);
    const double there = rb_beyond(keep, next.x, next.y);
    size_t count = 0;
    if (here <= slack)
        kept[count++] =
            (rb_convex_side){side.x, side.y, here >= -slack && there > slack ? keep : side.inside};
    if (rb_min(here, there) < -slack && rb_max(here, there) > slack) {
        const double t = here / (here - there);
        kept[count++] = (rb_convex_side){side.x + t * (next.x - side.x), side.y + t * (next.y - side.y),
                                         here < 0 ? keep : side.inside};
    }
    return count;
}

rb_convex rb_convex_clip(const rb_convex *polygon, rb_half_plane keep, double slack, rb_convex_side *room)
{
    if (wholly_beyond(polygon, keep, slack))
        return bounded(room, 0);
    rb_convex_side kept[2 * RB_CONVEX_MAX_SIDES];
    size_t count = 0;
    for (size_t i = 0; i < polygon->count; i++)
        count += clip_side(polygon->sides[i], polygon->sides[i + 1 < polygon->count ? i + 1 : 0], keep, slack,
                           kept + count);
    count = count >= 3 && count <= RB_CONVEX_MAX_SIDES ? count : 0;
    return bounded(memcpy(room, kept, count * sizeof *kept), count);
}

rb_convex rb_convex_intersection(const rb_convex *a, const rb_convex *b, double slack, rb_convex_side *room)
{
    rb_convex both = *a;
    for (size_t i = 0; i < b->count && both.count > 0; i++)
        both = rb_convex_clip(&both, b->sides[i].inside, slack, room);
    return both;
}

rb_convex rb_convex_keep(rb_trial *trial, const rb_convex *polygon)
{
    rb_convex copy = *polygon;
    copy.sides = RB_ALLOC(trial, rb_convex_side, polygon->count);
    memcpy(copy.sides, polygon->sides, polygon->count * sizeof *copy.sides);
    return copy;
}

static bool has_separating_side(const rb_convex *a, const rb_convex *b, double slack)
{
    for (size_t i = 0; i < a->count; i++)
        if (wholly_beyond(b, a->sides[i].inside, slack))
            return true;
    return false;
}

bool rb_convex_overlap(const rb_convex *a, const rb_convex *b, double slack)
{
    const double apart = rb_max(rb_max(a->min_x - b->max_x, b->min_x - a->max_x),
                                rb_max(a->min_y - b->max_y, b->min_y - a->max_y));
    return apart < -slack && !has_separating_side(a, b, slack) && !has_separating_side(b, a, slack);
}

bool rb_convex_holds_point(const rb_convex *polygon, rb_point p, double slack)
{
    for (size_t i = 0; i < polygon->count; i++)
        if (rb_beyond(polygon->sides[i].inside, p.x, p.y) > slack)
            return false;
    return polygon->count > 0;
}

bool rb_convex_holds(const rb_convex *outer, const rb_convex *inner, double slack)
{
    if (rb_max(rb_max(outer->min_x - inner->min_x, inner->max_x - outer->max_x),
               rb_max(outer->min_y - inner->min_y, inner->max_y - outer->max_y)) > slack)
        return false;
    for (size_t i = 0; i < inner->count; i++)
        if (!rb_convex_holds_point(outer, (rb_point){inner->sides[i].x, inner->sides[i].y, 0}, slack))
            return false;
    return true;
}

rb_point rb_convex_centroid(const rb_convex *polygon)
{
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
