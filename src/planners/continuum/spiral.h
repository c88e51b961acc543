/* Cubic spirals (Kanayama and Hartman, 1989): turns whose curvature starts and ends at zero. */
#ifndef RB_PLANNERS_CONTINUUM_SPIRAL_H
#define RB_PLANNERS_CONTINUUM_SPIRAL_H

#include "rrtbench.h"

/* A spiral's curvature is a parabola, whose peak is this many times its mean. */
#define RB_SPIRAL_PEAK_OVER_MEAN 1.5

/* A piece of a route: a spiral, or a straight line if it has no deflection. */
typedef struct rb_piece {
    rb_point from;
    double heading; /* at its start */
    double length;
    double deflection; /* the whole turn, in radians to the left */
} rb_piece;

static inline rb_point rb_unit_at(double heading)
{
    const rb_sin_cos angle = rb_sincos(heading);
    return (rb_point){angle.cos, angle.sin, 0};
}

/* The paper's D: a spiral's chord over its length. */
double rb_spiral_chord_ratio(double deflection);

/* The point and the heading at an arc length from its start. A line goes on past its ends. */
rb_point rb_piece_point(const rb_piece *piece, double along);
double rb_piece_heading(const rb_piece *piece, double along);

/* The line from a point to another, as seen from above. */
rb_piece rb_line_piece(rb_point from, rb_point to);

#endif
