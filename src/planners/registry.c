#include "planners/registry.h"

#include <string.h>

const rb_planner *const rb_planners[] = {
    &rb_planner_bi_rrt_star,
    &rb_planner_continuum,
    &rb_planner_dd_rrt,
    &rb_planner_goal_rrt,
    &rb_planner_hybrid_rrt,
    &rb_planner_kino_rrt,
    &rb_planner_mgb_rrt,
    &rb_planner_motion_db_rrt,
    &rb_planner_prot,
    &rb_planner_rrrt,
    &rb_planner_rrt,
    &rb_planner_rrt_connect,
    &rb_planner_rrt_star,
    &rb_planner_sr_rrt,
    &rb_planner_sst,
    &rb_planner_ts_rrt,
    NULL,
};

const rb_planner *rb_planner_named(const char *name)
{
    for (const rb_planner *const *planner = rb_planners; *planner; planner++)
        if (strcmp((*planner)->name, name) == 0)
            return *planner;
    return strcmp(name, rb_planner_continuum_mapping.name) == 0 ? &rb_planner_continuum_mapping : NULL;
}

bool rb_planner_is_built_in(const rb_planner *planner)
{
    for (const rb_planner *const *known = rb_planners; *known; known++)
        if (*known == planner)
            return true;
    return planner == &rb_planner_continuum_mapping;
}
