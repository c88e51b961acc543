/* A route is a path of lines and cubic spirals through free space, under a bound on its curvature, found by
 * A* over the connectivity graph of the regions. The search's cost depends on the scene alone. */
#ifndef RB_PLANNERS_CONTINUUM_ROUTE_H
#define RB_PLANNERS_CONTINUUM_ROUTE_H

#include "planners/continuum/regions.h"
#include "planners/continuum/turn.h"

typedef struct rb_route_query {
    const rb_regions *regions;
    rb_turn_limits limits;
    rb_point start, goal;
    /* If not 0, the route leaves on a tangent to the circle of this radius round `start`. It goes round the
     * circle anticlockwise, or clockwise for a negative radius. */
    double fold_radius;
    /* If not 0, the first region contains the disc of this radius round `start`, and the route begins at its
     * rim. */
    double fold_reach;
    double longest; /* the greatest length, from `start`; 0 for any */
} rb_route_query;

typedef enum rb_route_status {
    RB_ROUTE_FOUND,
    RB_ROUTE_STOPPED,     /* by the budget */
    RB_ROUTE_END_COVERED, /* a grown obstacle covers the start or the goal */
    RB_ROUTE_NONE,
} rb_route_status;

typedef struct rb_route {
    const rb_piece *pieces; /* lines and spirals in turn; a line may have no length */
    size_t count;
    double length;
    const rb_point *corners; /* from the first point to the goal; line i lies in region `regions[i]` */
    const size_t *regions;
    size_t line_count;
    size_t candidate_corners; /* that the search met */
} rb_route;

/* Each line that A* expands is an iteration of the trial. */
rb_route_status rb_route_find(rb_trial *trial, const rb_route_query *query, rb_route *route);

/* route_draw.c: notes for `replay`, unless the canvas is NULL. Without a route, it draws the regions. */
void rb_route_draw(rb_canvas *canvas, const rb_regions *regions, const rb_route *route);

#endif
