/* What the parts of the continuum planner share while they work toward one goal. */
#ifndef RB_PLANNERS_CONTINUUM_CONTEXT_H
#define RB_PLANNERS_CONTINUUM_CONTEXT_H

#include "planners/continuum/chain.h"
#include "planners/continuum/internals.h"
#include "planners/continuum/route.h"
#include "planners/continuum/trajectory.h"

typedef struct rb_continuum_settings {
    double max_curvature, clearance;
    bool open_space;
} rb_continuum_settings;

typedef enum rb_continuum_counter {
    RB_CONTINUUM_REGIONS,
    RB_CONTINUUM_CORNERS,
    RB_CONTINUUM_TURNS,
    RB_CONTINUUM_ROUTE_LENGTH,
    RB_CONTINUUM_MAPPING_ERROR,
    RB_CONTINUUM_OPEN_SPACE,
    RB_CONTINUUM_ROUTE_SECONDS,
    RB_CONTINUUM_TRAJECTORY_SECONDS,
    /* The reasons for no-path, in the order of how far the planner got. */
    RB_CONTINUUM_NO_ROOM,
    RB_CONTINUUM_END_COVERED,
    RB_CONTINUUM_NO_ROUTE,
    RB_CONTINUUM_BLOCKED,
} rb_continuum_counter;

typedef struct rb_continuum {
    rb_trial *trial;
    const rb_continuum_settings *settings;
    rb_scene scene;
    rb_point lower, upper; /* the rectangle that the regions cover */
    rb_trajectory trajectory;
    rb_regions regions; /* of the latest search */
    rb_route route;     /* of the latest search; it has no pieces if that found none */
    double search_seconds;
    rb_continuum_counter reason; /* to give if no attempt succeeds */
} rb_continuum;

/* Keeps the reason of the attempt that got farthest. */
void rb_continuum_note_failure(rb_continuum *planner, rb_continuum_counter reason);
/* Finds the regions among the obstacles between two heights, grown by what the robot needs. Both searches are
 * timed and counted. */
bool rb_continuum_find_regions(rb_continuum *planner, double growth, double low, double high);
bool rb_continuum_find_route(rb_continuum *planner, const rb_route_query *query);

/* point_plan.c, arm_plan.c and open_space.c. Each is true once it has handed in a path. */
bool rb_continuum_plan_point(rb_continuum *planner);
bool rb_continuum_plan_feeding(rb_continuum *planner, const rb_chain *chain);
bool rb_continuum_plan_open_space(rb_continuum *planner, const rb_chain *chain);

#endif
