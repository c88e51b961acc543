/* One step of optimisation-based retraction, in the linear model: the move that gets nearest a target while
 * the robot's closest features stay apart. */
#ifndef RB_PLANNERS_RETRACTION_SLIDE_H
#define RB_PLANNERS_RETRACTION_SLIDE_H

#include "planners/retraction/projection.h"
#include "planners/retraction/tangent.h"

/* A step aims to end this share of its displacement away from obstacles: points of the robot move on curves,
 * and the model knows only their tangents. */
#define RB_STANDOFF 0.05

typedef struct rb_slider {
    rb_tangent tangent;
    rb_contacts contacts;
    rb_polyhedron allowed;
    rb_move_limits limits;
    double *whole, *wish, *move;
} rb_slider;

rb_slider rb_slider_start(rb_trial *trial);
/* Gives the state that a step of at most this size aims for; the edge to it is not checked. With nothing near
 * to slide on, that is the target itself, however far. False if no move brings the target nearer. */
bool rb_slide(rb_slider *slider, const double *from, const double *target, rb_measured step, double *state);

#endif
