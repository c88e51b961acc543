#include "planners/retraction/linear.h"

#include <math.h>

#include "rrtbench.h"

double rb_dot(const double *a, const double *b, size_t size)
{
    /* Four sums, so that long vectors do not wait on one chain of additions. */
    double sums[4] = {0};
    size_t i = 0;
    for (; i + 4 <= size; i += 4)
        for (size_t lane = 0; lane < 4; lane++)
            sums[lane] += a[i + lane] * b[i + lane];
    for (; i < size; i++)
        sums[0] += a[i] * b[i];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

double rb_norm(const double *a, size_t size)
{
    return sqrt(rb_dot(a, a, size));
}

void rb_add_scaled(double *restrict sum, const double *restrict a, double factor, size_t size)
{
    for (size_t i = 0; i < size; i++)
        sum[i] += factor * a[i];
}

void rb_scale(const double *a, double factor, size_t size, double *result)
{
    for (size_t i = 0; i < size; i++)
        result[i] = factor * a[i];
}

double rb_make_unit(double *a, size_t size)
{
    const double length = rb_norm(a, size);
    if (length > 0)
        rb_scale(a, 1 / length, size, a);
    return length;
}

static void factorise(double *matrix, size_t size, double ridge)
{
    for (size_t i = 0; i < size; i++) {
        double *row = matrix + i * size;
        for (size_t j = 0; j < i; j++)
            row[j] = (row[j] - rb_dot(row, matrix + j * size, j)) / matrix[j * size + j];
        /* Only rounding can take the difference below zero. */
        row[i] = sqrt(rb_max(row[i] - rb_dot(row, row, i), 0) + ridge);
    }
}

void rb_solve_ridged(double *matrix, size_t size, double ridge, double *b)
{
    factorise(matrix, size, ridge);
    for (size_t i = 0; i < size; i++)
        b[i] = (b[i] - rb_dot(matrix + i * size, b, i)) / matrix[i * size + i];
    for (size_t i = size; i-- > 0;) {
        b[i] /= matrix[i * size + i];
        rb_add_scaled(b, matrix + i * size, -b[i], i);
    }
}
