/* Finding the mistakes in a planner's descriptor that would otherwise corrupt its settings or results. */
#ifndef RB_SOLVE_PLANNER_CHECK_H
#define RB_SOLVE_PLANNER_CHECK_H

#include "base/error.h"
#include "rrtbench.h"

bool rb_planner_check(const rb_planner *planner, rb_error *error);

#endif
