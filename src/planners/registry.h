/* The built-in planners. */
#ifndef RB_PLANNERS_REGISTRY_H
#define RB_PLANNERS_REGISTRY_H

#include "rrtbench.h"

/* Ends with NULL. */
extern const rb_planner *const rb_planners[];

/* NULL if there is none of this name. */
const rb_planner *rb_planner_named(const char *name);
bool rb_planner_is_built_in(const rb_planner *planner);

#endif
