/* Linked with the planners' own sources, this makes the plug-in that bench/speed/plugins.c times. */
#include "planners/registry.h"

RB_PLUGIN(&rb_planner_rrt_star, &rb_planner_sst, &rb_planner_prot, &rb_planner_sr_rrt);
