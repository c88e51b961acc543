/* A path of lines and cubic spirals through free space, under a bound on its curvature, by A* over the
 * connectivity graph of the regions. Its cost depends on the scene alone. */
#ifndef RB_PLANNERS_CONTINUUM_ROUTE_H
#define RB_PLANNERS_CONTINUUM_ROUTE_H

#include "planners/continuum/regions.h"
#include "planners/continuum/turn.h"

typedef struct rb_route_query {
    const rb_regions *regions;
    rb_turn_limits limits;
    rb_point start, goal;
    /* If not 0, the path leaves on a tangent to the circle of this radius round `start`, which must be
     * free: going round it anticlockwise, or clockwise for a negative radius. */
    double fold_radius;
    /* If not 0, the first region holds the disc of this radius round `start`, and the path begins at its rim.
     */
    double fold_reach;
    double longest; /* from `start`; 0 for any */
} rb_route_query;

typedef enum rb_route_status {
    RB_ROUTE_FOUND,
    RB_ROUTE_STOPPED,       /* by the budget */
    RB_ROUTE_START_COVERED, /* by a grown obstacle */
    RB_ROUTE_GOAL_COVERED,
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

/* route_draw.c: notes for `replay`, if the trial has a canvas. Without a route, all regions are drawn. */
void rb_route_draw(rb_trial *trial, const rb_regions *regions, const rb_route *route);

#endif
