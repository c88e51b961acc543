/* Convex polygons in the plane, as regions and grown obstacles need them. */
#ifndef RB_PLANNERS_CONTINUUM_CONVEX_H
#define RB_PLANNERS_CONTINUUM_CONVEX_H

#include "rrtbench.h"

enum { RB_CONVEX_MAX_SIDES = 48 };

/* The points p with x * p.x + y * p.y <= offset; (x, y) has length 1. */
typedef struct rb_half_plane {
    double x, y, offset;
} rb_half_plane;

/* It runs anticlockwise from its corner to the next side's. */
typedef struct rb_convex_side {
    double x, y;
    rb_half_plane inside;
} rb_convex_side;

typedef struct rb_convex {
    rb_convex_side *sides;
    size_t count; /* 0 when empty */
    double min_x, min_y, max_x, max_y;
} rb_convex;

static inline double rb_beyond(rb_half_plane plane, double x, double y)
{
    return plane.x * x + plane.y * y - plane.offset;
}

static inline rb_half_plane rb_other_half(rb_half_plane plane)
{
    return (rb_half_plane){-plane.x, -plane.y, -plane.offset};
}

/* `room` holds RB_CONVEX_MAX_SIDES. Throughout, lengths below `slack` count as rounding. */
rb_convex rb_convex_box(rb_point lower, rb_point upper, rb_convex_side *room);
/* `room` may be the polygon's own. A sliver, or a result with too many sides, is empty. */
rb_convex rb_convex_clip(const rb_convex *polygon, rb_half_plane keep, double slack, rb_convex_side *room);
rb_convex rb_convex_intersection(const rb_convex *a, const rb_convex *b, double slack, rb_convex_side *room);
/* A copy in the trial's memory. */
rb_convex rb_convex_keep(rb_trial *trial, const rb_convex *polygon);

/* Touching is not overlapping. */
bool rb_convex_overlap(const rb_convex *a, const rb_convex *b, double slack);
bool rb_convex_holds_point(const rb_convex *polygon, rb_point p, double slack);
bool rb_convex_holds(const rb_convex *outer, const rb_convex *inner, double slack);
rb_point rb_convex_centroid(const rb_convex *polygon);

#endif
