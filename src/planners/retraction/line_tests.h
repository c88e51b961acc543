/* SR-RRT's two line-tests, and the distributions of their lines: sections 3.3.2 and 3.3.4 of Lee's thesis. */
#ifndef RB_PLANNERS_RETRACTION_LINE_TESTS_H
#define RB_PLANNERS_RETRACTION_LINE_TESTS_H

#include "planners/retraction/tangent.h"

/* How a bridge line is searched for free space. */
typedef enum rb_bridge_check {
    RB_BRIDGE_SAMPLED,    /* at the resolution of sampled edges */
    RB_BRIDGE_CONTINUOUS, /* the line must lead away from all that the robot touches */
} rb_bridge_check;

typedef struct rb_line_tester {
    rb_bridge_check check;
    rb_contacts touching;
    rb_tangent tangent;
    rb_move_limits limits;
    double *axes[2];   /* unit directions along which no passage is expected */
    double *direction; /* of the line to test, of length 1 */
    double *move, *end, *between;
} rb_line_tester;

rb_line_tester rb_line_tester_start(rb_trial *trial, rb_bridge_check check);

/* Sets the axes at a contact: back to where the robot came from, and on to the sample. */
void rb_bridge_set_axes(const rb_line_tester *tester, const double *contact, const double *came_from,
                        const double *sample);
/* p_l of `direction`, scaled so that it is 1 at right angles to both axes. */
double rb_bridge_density(const rb_line_tester *tester);
/* Draws `direction` by that density. */
void rb_bridge_draw_direction(const rb_line_tester *tester);
/* p_d: Gaussian, with a deviation of half the mean, and drawn again until it is positive. */
double rb_bridge_draw_length(rb_trial *trial, double mean);
/* Whether the line from a contact along `direction` passes a free state and then ends in an obstacle, or out
 * of bounds. */
bool rb_line_bridges(rb_line_tester *tester, const double *contact, rb_measured length);

/* The non-colliding line-test: whether one random line from the centre of a hypersphere is free. */
bool rb_sphere_seems_free(const rb_line_tester *tester, const double *centre, double radius);

#endif
