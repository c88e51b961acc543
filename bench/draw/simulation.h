/* Running a vehicle's controls again, to draw the motion between its way-points. */
#ifndef BENCH_DRAW_SIMULATION_H
#define BENCH_DRAW_SIMULATION_H

#include "base/store.h"
#include "trial/dynamics.h"
#include "trial/verify.h"

typedef struct simulator {
    const rb_problem *problem;
    struct rb_worker_state *worker;
    double *states; /* after each step of the latest control */
} simulator;

/* False if the problem has no dynamics, or its simulator cannot be set up. After true, close it. */
bool simulator_open(simulator *s, rb_store *store, const rb_problem *problem);
/* Gives the number of steps made. */
size_t simulator_run(const simulator *s, const double *from, const rb_control *control);
void simulator_close(simulator *s);

/* The same path with a row for each of the simulator's steps, between which interpolation is the true motion.
 * A path without dynamics comes back as it is. */
rb_path path_in_steps(rb_store *store, const rb_problem *problem, const rb_path *path);

#endif
