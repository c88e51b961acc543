/* The checker's distance between two convex solids, by GJK (Gilbert, Johnson and Keerthi, 1988). */
#ifndef RB_COLLISION_SOLIDS_GJK_H
#define RB_COLLISION_SOLIDS_GJK_H

#include "collision/solids/solid.h"

typedef struct rb_gap {
    double distance; /* never more than the truth; not positive if they touch */
    rb_point normal; /* from the second solid toward the first */
    rb_point point;  /* the first core's nearest */
} rb_gap;

/* Stops once the distance is known to be at least `enough`, or known to within the share `accuracy`. Only in
 * the second case do the normal and the point mean anything. */
rb_gap rb_gjk_distance(const rb_solid *a, const rb_solid *b, double enough, double accuracy);

#endif
