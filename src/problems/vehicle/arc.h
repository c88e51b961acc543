/* The checker's test of a step's true motion, for the Runge-Kutta integrator. That motion is the arc, which
 * is the exact solution from the step's start, and then a straight line across the integrator's error to the
 * step's end.
 *
 * A point whose acceleration is at most A strays from its chord by at most A t^2 / 8, the sag. So a piece of
 * the arc is free if its chord is free by that much more, and is halved if not. */
#ifndef RB_PROBLEMS_VEHICLE_ARC_H
#define RB_PROBLEMS_VEHICLE_ARC_H

#include "problems/vehicle/query.h"

typedef struct rb_arc_state {
    double number[RB_MAX_PLANAR_STATE];
} rb_arc_state;

typedef struct rb_arc {
    const rb_vehicle_checker *checker;
    const rb_control *control;
    rb_arc_state from, to;
    double shift, displacement;    /* the most that the position, and any point of the body, can move */
    double position_sag, body_sag; /* the most that each strays from the whole arc's chord */

    /* Set by rb_arc_integrate. */
    rb_arc_state end;
    double error;    /* the most that a point of the body moves from the arc's end to the step's */
    size_t substeps; /* enough to follow the arc to a small share of the margin */
} rb_arc;

/* Both states must be within bounds. */
rb_arc rb_arc_of_step(const rb_vehicle_checker *checker, const double *from, const rb_control *control,
                      const double *to);
/* Finds the arc's end, once. The functions below call it if they need to. */
void rb_arc_integrate(rb_arc *arc);
/* The state at a share of the step. */
rb_arc_state rb_arc_at(rb_arc *arc, double share);
bool rb_arc_in_bounds(rb_arc *arc);
/* Its start must be free. */
bool rb_arc_free(rb_arc *arc);

#endif
