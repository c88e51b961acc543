/* The built-in planners. */
#ifndef RB_PLANNERS_REGISTRY_H
#define RB_PLANNERS_REGISTRY_H

#include "rrtbench.h"

extern const rb_planner rb_planner_bi_rrt_star;
extern const rb_planner rb_planner_continuum;
extern const rb_planner rb_planner_dd_rrt;
extern const rb_planner rb_planner_goal_rrt;
extern const rb_planner rb_planner_hybrid_rrt;
extern const rb_planner rb_planner_kino_rrt;
extern const rb_planner rb_planner_mgb_rrt;
extern const rb_planner rb_planner_motion_db_rrt;
extern const rb_planner rb_planner_prot;
extern const rb_planner rb_planner_rrrt;
extern const rb_planner rb_planner_rrt;
extern const rb_planner rb_planner_rrt_connect;
extern const rb_planner rb_planner_rrt_star;
extern const rb_planner rb_planner_sr_rrt;
extern const rb_planner rb_planner_sst;
extern const rb_planner rb_planner_ts_rrt;

/* All of those, and then NULL. */
extern const rb_planner *const rb_planners[];

/* A measurement in the form of a planner. Experiments may name it, but it is in no list. */
extern const rb_planner rb_planner_continuum_mapping;

/* NULL if there is none of this name. */
const rb_planner *rb_planner_named(const char *name);
bool rb_planner_is_built_in(const rb_planner *planner);

#endif
