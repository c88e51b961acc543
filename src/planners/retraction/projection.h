/* The nearest point of a polyhedron with few faces in many dimensions, by an active-set method on the dual
 * (Lawson and Hanson's non-negative least squares). The work is linear in the dimension. */
#ifndef RB_PLANNERS_RETRACTION_PROJECTION_H
#define RB_PLANNERS_RETRACTION_PROJECTION_H

#include "rrtbench.h"

enum { RB_MAX_FACES = 48 };

/* The points v with normal_i . v >= least[i] for each face i. Normals have length 1. */
typedef struct rb_polyhedron {
    size_t size, count;
    double *normals;
    double least[RB_MAX_FACES];
    const double *origin;     /* all zeros */
    double *cosines, *matrix; /* scratch */
} rb_polyhedron;

rb_polyhedron rb_polyhedron_start(rb_trial *trial, size_t size);

static inline double *rb_face_normal(const rb_polyhedron *polyhedron, size_t face)
{
    return polyhedron->normals + face * polyhedron->size;
}

/* The polyhedron must not be empty, and `nearest` must not be `wish`. */
void rb_project(const rb_polyhedron *polyhedron, const double *wish, double *nearest);
/* A short v that comes near to satisfying every face, and shares the shortfall where they conflict. */
void rb_compromise(const rb_polyhedron *polyhedron, double *v);

#endif
