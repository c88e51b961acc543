/* Problems and trials for unit tests, made without an experiment file. Check forks for each test, so their
 * memory is never freed. */
#ifndef TESTS_SUPPORT_PLANNING_H
#define TESTS_SUPPORT_PLANNING_H

#include "problems/planar_arm/planar_arm.h"
#include "trial/run_trial.h"

#define NUMBERS(...) ((const double[]){__VA_ARGS__})

rb_store *planning_store(void);
/* The same number, `count` times. */
double *repeated(double value, size_t count);

/* An arm of length 1 that starts straight, and must put its tip near (-0.45, 0.55) past four boxes. */
rb_planar_arm_settings reach_settings(size_t links);
/* Up to `count` obstacles of every kind, none near the base. */
rb_shapes random_obstacles(rb_rng *rng, size_t count);

/* A trial that has begun, with no budget, on which to call rrtbench.h. */
rb_trial *open_trial(const rb_problem *problem, rb_simd simd);
/* A spec for a built-in planner. `changes` is like "step=0.1 steer=crop", and may be "". */
rb_trial_spec planner_spec(const rb_problem *problem, const char *planner, const char *changes);
/* Runs and verifies. The outcome's pointers hold until the next call. */
rb_outcome run_spec(const rb_trial_spec *spec);
double counter_named(const rb_trial_spec *spec, const rb_outcome *outcome, const char *name);

#endif
