#include "planners/retraction/pca.h"

#include <string.h>

#include "planners/retraction/linear.h"

rb_pca rb_pca_start(rb_trial *trial, size_t size, size_t most_points)
{
    const size_t side = size < most_points ? size : most_points;
    rb_pca pca = {.size = size, .points = RB_ALLOC(trial, double, most_points *size)};
    pca.matrix = RB_ALLOC(trial, double, side *side);
    pca.scratch = RB_ALLOC(trial, double, size);
    return pca;
}

static double *point_at(const rb_pca *pca, size_t index)
{
    return pca->points + index * pca->size;
}

/* Gives the sum of squares about the mean. */
static double centre(const rb_pca *pca, size_t count)
{
    double *mean = memset(pca->scratch, 0, pca->size * sizeof *mean);
    for (size_t k = 0; k < count; k++)
        rb_add_scaled(mean, point_at(pca, k), 1 / (double)count, pca->size);
    for (size_t k = 0; k < count; k++)
        rb_add_scaled(point_at(pca, k), mean, -1, pca->size);
    return rb_dot(pca->points, pca->points, count * pca->size);
}

/* With the points as the rows of X: (X'X + ridge)^-1 d. */
static void turn_by_covariance(const rb_pca *pca, size_t count, double ridge, double *direction)
{
    const size_t size = pca->size;
    memset(pca->matrix, 0, size * size * sizeof *pca->matrix);
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < size; i++)
            rb_add_scaled(pca->matrix + i * size, point_at(pca, k), point_at(pca, k)[i], i + 1);
    rb_solve_ridged(pca->matrix, size, ridge, direction);
}

/* The same direction by Woodbury's identity: d - X'(XX' + ridge)^-1 X d. */
static void turn_by_inner_products(const rb_pca *pca, size_t count, double ridge, double *direction)
{
    double *weights = pca->scratch;
    for (size_t k = 0; k < count; k++) {
        weights[k] = rb_dot(point_at(pca, k), direction, pca->size);
        for (size_t j = 0; j <= k; j++)
            pca->matrix[k * count + j] = rb_dot(point_at(pca, k), point_at(pca, j), pca->size);
    }
    rb_solve_ridged(pca->matrix, count, ridge, weights);
    for (size_t k = 0; k < count; k++)
        rb_add_scaled(direction, point_at(pca, k), -weights[k], pca->size);
}

void rb_pca_turn(const rb_pca *pca, size_t count, double *direction)
{
    const double ridge = RB_PCA_FLOOR * centre(pca, count);
    if (!(ridge > 0))
        return;
    if (pca->size <= count)
        turn_by_covariance(pca, count, ridge, direction);
    else
        turn_by_inner_products(pca, count, ridge, direction);
    rb_make_unit(direction, pca->size);
}
