#include "planners/continuum/context.h"

#include <assert.h>

#include "base/tolerance.h"

void rb_continuum_note_failure(rb_continuum *planner, rb_continuum_counter reason)
{
    assert(reason >= RB_CONTINUUM_NO_ROOM);
    if (reason > planner->reason)
        planner->reason = reason;
}

static void end_search(rb_continuum *planner, double began)
{
    planner->search_seconds += rb_part_begin(planner->trial) - began;
    rb_part_end(planner->trial, RB_CONTINUUM_ROUTE_SECONDS, began);
    rb_continuum_reset_clock_stride(planner->trial);
}

bool rb_continuum_find_regions(rb_continuum *planner, double growth, double low, double high)
{
    rb_trial *trial = planner->trial;
    const double began = rb_part_begin(trial);
    /* Twice the checker's margin, so that a route along a region's side passes its checks. */
    growth += planner->settings->clearance + 2 * RB_PLANNING_MARGIN * rb_problem_size(trial);
    const rb_planar_scene scene = {.obstacles = rb_scene_slice(trial, low - growth, high + growth),
                                   .lower = planner->lower,
                                   .upper = planner->upper,
                                   .growth = growth};
    planner->route.count = 0;
    const bool found = rb_regions_find(trial, &scene, &planner->regions);
    rb_count(trial, RB_CONTINUUM_REGIONS, (double)planner->regions.count);
    end_search(planner, began);
    return found;
}

bool rb_continuum_find_route(rb_continuum *planner, const rb_route_query *query)
{
    const double began = rb_part_begin(planner->trial);
    const rb_route_status status = rb_route_find(planner->trial, query, &planner->route);
    rb_count(planner->trial, RB_CONTINUUM_CORNERS, (double)planner->route.candidate_corners);
    end_search(planner, began);
    if (status == RB_ROUTE_FOUND)
        return true;
    rb_continuum_note_failure(planner,
                              status == RB_ROUTE_NONE ? RB_CONTINUUM_NO_ROUTE : RB_CONTINUUM_END_COVERED);
    return false;
}
