/* A small scene for each vehicle model, and trials on it. */
#ifndef TESTS_SUPPORT_VEHICLES_H
#define TESTS_SUPPORT_VEHICLES_H

#include "problems/vehicle/vehicle.h"
#include "support/planning.h"

/* A post stands between the start and the goal. `more` is further lines of YAML. */
const char *vehicle_yaml(rb_model_kind kind, const char *more);
const rb_problem *vehicle_problem(rb_model_kind kind, const char *more);
/* NULL for a model that needs none. */
struct rb_worker_state *worker_for(const rb_problem *problem);
/* Where the control leads. Fails the test if it blows up. */
const double *simulated_end(const rb_problem *problem, const double *from, const rb_control *control);
/* As planner_spec, with the worker's state and the planner's preparation. */
rb_trial_spec vehicle_spec(const rb_problem *problem, const char *planner, const char *changes);
/* The largest difference in any number, with angles wrapped and quaternions of either sign. */
double state_gap(const rb_problem *problem, const double *a, const double *b);

/* The same spec with its prepared data and its worker's state. */
rb_trial_spec prepared_spec(rb_trial_spec spec);

#endif
