/* The skeleton capability: a planar arm as a chain of points, and the obstacles beside it. */
#ifndef RB_TRIAL_SKELETON_H
#define RB_TRIAL_SKELETON_H

#include "trial/problem.h"

/* Link k runs from point k to point k + 1. Point 0 is the base, at the origin. */
typedef struct rb_skeleton {
    const double *x, *y;
    size_t links;
    double length;
} rb_skeleton;

/* As seen along a link, from the base outward. */
typedef enum rb_side { RB_LEFT, RB_RIGHT } rb_side;

/* On each side, the point of an obstacle that comes nearest the arm. They are two different obstacles. */
typedef struct rb_flanks {
    bool found[2];
    rb_point at[2];
} rb_flanks;

typedef struct rb_skeleton_ops {
    /* It holds until the checker is next used. */
    rb_skeleton (*pose)(rb_checker *checker, const double *state);
    /* Looks from the links from `first_link` on. The state must be free. */
    rb_flanks (*flanks)(rb_checker *checker, const double *state, size_t first_link);
} rb_skeleton_ops;

#endif
