/* Dense vectors and small symmetric systems. Sums have a fixed order, so every machine gets the same bits. */
#ifndef RB_PLANNERS_RETRACTION_LINEAR_H
#define RB_PLANNERS_RETRACTION_LINEAR_H

#include <stddef.h>

double rb_dot(const double *a, const double *b, size_t size);
double rb_norm(const double *a, size_t size);
/* sum += factor * a */
void rb_add_scaled(double *restrict sum, const double *restrict a, double factor, size_t size);
/* `result` may be `a`. */
void rb_scale(const double *a, double factor, size_t size, double *result);
/* Scales to length 1, and gives the length before. Zero stays zero. */
double rb_make_unit(double *a, size_t size);

/* Solves (matrix + ridge * identity) x = b in place, by Cholesky's method. The matrix is positive
 * semi-definite and the ridge positive. Only the lower triangle is read, and it is overwritten. */
void rb_solve_ridged(double *matrix, size_t size, double ridge, double *b);

#endif
