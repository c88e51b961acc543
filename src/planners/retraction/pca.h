/* The transform of section 3.3.3 of Lee's thesis, which turns a direction across a cloud of points.
 *
 * Weighting each principal component by 1 / eigenvalue is multiplying by the inverse of the covariance, so
 * one small linear system takes the place of the eigenproblem. It has the size of the dimension or of the
 * number of points, whichever is less. */
#ifndef RB_PLANNERS_RETRACTION_PCA_H
#define RB_PLANNERS_RETRACTION_PCA_H

#include "rrtbench.h"

/* This share of the total variance is added to each eigenvalue, so that none is zero. */
#define RB_PCA_FLOOR 1e-3

typedef struct rb_pca {
    size_t size;
    double *points; /* the caller fills these, one after another */
    double *matrix, *scratch;
} rb_pca;

rb_pca rb_pca_start(rb_trial *trial, size_t size, size_t most_points);
/* Turns the unit direction in place, and centres the points. If they all coincide, it stays as it is. */
void rb_pca_turn(const rb_pca *pca, size_t count, double *direction);

#endif
