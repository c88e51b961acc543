/* Parallel projections of a box in space onto the page. */
#ifndef BENCH_DRAW_VIEW_H
#define BENCH_DRAW_VIEW_H

#include "trial/problem.h"

typedef enum axis_index { AXIS_X, AXIS_Y, AXIS_Z } axis_index;

typedef struct view {
    rb_point right, up;       /* a point's place on the page is its dot product with each */
    bool oblique;             /* the page's axes mean nothing, so the box is drawn and labelled */
    axis_index across, along; /* the page's axes, unless oblique */
} view;

view view_flat(axis_index across, axis_index along);
/* Angles in degrees, with z up. At an azimuth of 0, x runs to the right. */
view view_oblique(double azimuth, double elevation);
/* An oblique view, stretched so that the box looks like a cube: for axes whose units differ. */
view view_as_cube(view v, const rb_workspace *box);

/* The result's z is 0. */
rb_point view_project(const view *v, rb_point p);

#endif
