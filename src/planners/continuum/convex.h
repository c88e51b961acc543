/* Convex polygons in the plane, as regions and grown obstacles need them. */
#ifndef RB_PLANNERS_CONTINUUM_CONVEX_H
#define RB_PLANNERS_CONTINUUM_CONVEX_H

#include "rrtbench.h"

enum { RB_CONVEX_MAX_SIDES = 48 };

/* The points p with x * p.x + y * p.y <= offset; (x, y) has length 1. */
typedef struct rb_half_plane {
    double x, y, offset;
} rb_half_plane;

/* A side runs anticlockwise from its corner (x, y) to the next side's. */
typedef struct rb_convex_side {
    double x, y;
    rb_half_plane inside;
} rb_convex_side;

typedef struct rb_convex {
    rb_convex_side *sides;
    size_t count; /* 0 when empty */
    double min_x, min_y, max_x, max_y;
} rb_convex;

/* Signed: it is negative inside the half-plane. */
static inline double rb_half_plane_distance(rb_half_plane plane, double x, double y)
{
    return plane.x * x + plane.y * y - plane.offset;
}

static inline rb_half_plane rb_half_plane_opposite(rb_half_plane plane)
{
    return (rb_half_plane){-plane.x, -plane.y, -plane.offset};
}

/* Each of these three puts its sides in `buffer`, which holds RB_CONVEX_MAX_SIDES. In all functions, a length
 * below `tolerance` counts as rounding. */
rb_convex rb_convex_box(rb_point lower, rb_point upper, rb_convex_side *buffer);
/* Sutherland-Hodgman clipping. `buffer` may be the polygon's own. A sliver, or a result with too many sides,
 * is empty. */
rb_convex rb_convex_clip(const rb_convex *polygon, rb_half_plane keep, double tolerance,
                         rb_convex_side *buffer);
rb_convex rb_convex_intersection(const rb_convex *a, const rb_convex *b, double tolerance,
                                 rb_convex_side *buffer);
/* A copy in the trial's memory. */
rb_convex rb_convex_copy(rb_trial *trial, const rb_convex *polygon);

/* By separating axes. Polygons that only touch do not overlap. */
bool rb_convex_overlap(const rb_convex *a, const rb_convex *b, double tolerance);
/* A negative tolerance asks for the point to be that far inside. */
bool rb_convex_contains_point(const rb_convex *polygon, rb_point p, double tolerance);
bool rb_convex_contains(const rb_convex *outer, const rb_convex *inner, double tolerance);
rb_point rb_convex_centroid(const rb_convex *polygon);

#endif
