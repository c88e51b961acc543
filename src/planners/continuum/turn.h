/* Whether a cubic spiral can round a corner between two regions: the paper's three limits on its chord, d. */
#ifndef RB_PLANNERS_CONTINUUM_TURN_H
#define RB_PLANNERS_CONTINUUM_TURN_H

#include "planners/continuum/convex.h"
#include "planners/continuum/spiral.h"

typedef struct rb_turn_limits {
    double max_curvature;
    double shortest_segment; /* the least length of a spiral with its share of both lines; 0 for any */
} rb_turn_limits;

typedef struct rb_turn {
    rb_point before, corner, after;
    const rb_convex *overlap;   /* of the regions in which the two lines lie */
    double share_in, share_out; /* of each line that the turn may use: a half, or all at the path's ends */
} rb_turn;

/* The setback: how far from the corner the gentlest spiral that fits starts and ends. Negative if none fits.
 */
double rb_turn_setback(const rb_turn *turn, const rb_turn_limits *limits);
/* The spiral with this setback, which is above 0. */
rb_piece rb_turn_spiral(const rb_turn *turn, double setback);

#endif
