/* Cubic spirals (Kanayama and Hartman, 1989): turns whose curvature starts and ends at zero. */
#ifndef RB_PLANNERS_CONTINUUM_SPIRAL_H
#define RB_PLANNERS_CONTINUUM_SPIRAL_H

#include "rrtbench.h"

/* A spiral, or a straight line if it has no deflection. */
typedef struct rb_piece {
    rb_point from;
    double heading; /* at its start */
    double length;
    double deflection; /* to the left */
} rb_piece;

/* The paper's D: a spiral's chord over its length. */
double rb_spiral_chord_share(double deflection);

/* Each is at a distance along the piece. */
rb_point rb_piece_point(const rb_piece *piece, double along);
double rb_piece_heading(const rb_piece *piece, double along);

#endif
