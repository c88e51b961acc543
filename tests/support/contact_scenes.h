/* Small scenes on which contacts and retraction can be worked out by hand. */
#ifndef TESTS_SUPPORT_CONTACT_SCENES_H
#define TESTS_SUPPORT_CONTACT_SCENES_H

#include "support/planning.h"

#define BOX(x0, y0, x1, y1) ((rb_shape){RB_SHAPE_BOX, NUMBERS(x0, y0, x1, y1), 2, 0})

/* A point that goes from (1, 1) to (7, 5) in [0, 8] x [0, 6], whose diagonal is 10. The shapes are copied. */
const rb_problem *point_among(const rb_shape *shapes, size_t count);
/* The same, with a wall from x = 3 to 5 that has a slit of this width at y = 2. */
const rb_problem *point_at_a_slit(double width);
/* Loads a problem from YAML text, and fails the test if it cannot. */
const rb_problem *problem_from_text(const char *text);
/* A bar of 1 x 1 x 1.4 that must pass a square hole of 1.3 in a wall across z = 0. */
const rb_problem *peg_at_a_hole(void);

void assert_near(const double *got, const double *wanted, size_t count, double tolerance);

#endif
