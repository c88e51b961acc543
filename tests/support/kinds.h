/* Kinds of problem as a plug-in would write them, against rrtbench.h alone. Each is a robot in the unit
 * square, from (0.1, 0.1) to (0.9, 0.9), with a disc of radius 0.25 in the middle. */
#ifndef TESTS_SUPPORT_KINDS_H
#define TESTS_SUPPORT_KINDS_H

#include "rrtbench.h"

/* A point. Its keys are `radius`, `start`, `tolerance` and `notes`, a file. */
extern const rb_problem_kind disc_kind;
/* Exact, for that kind's certify_edge. */
bool disc_edge_is_clear(const void *data, const double *from, const double *to);
/* A Dubins car that turns, goes straight and turns, with a radius of 0.08. It starts along x and ends along
 * y. */
extern const rb_problem_kind car_kind;
/* A point whose acceleration is controlled in `controls` numbers, which are summed by axis. A state has two
 * more numbers for each control, so that it can be as large as a test wants. */
extern const rb_problem_kind puck_kind;

/* An offer of this one kind, which lasts. */
const rb_problem_plugin *offer_of(const rb_problem_kind *kind);

#endif
