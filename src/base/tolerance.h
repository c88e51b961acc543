/* How near an obstacle a path may come. */
#ifndef RB_BASE_TOLERANCE_H
#define RB_BASE_TOLERANCE_H

/* As shares of a problem's size: the verifier rejects a path that comes nearer an obstacle than the
 * tolerance, and planners keep the wider margin, so that rounding never sets the two at odds. */
#define RB_VERIFY_TOLERANCE 1e-6
#define RB_PLANNING_MARGIN 4e-6

#endif
