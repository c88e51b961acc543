#include "stats/order.h"

#include <math.h>
#include <stdlib.h>

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

void sort_ascending(double *values, size_t count)
{
    if (count > 1)
        qsort(values, count, sizeof *values, by_value);
}

double median_of_sorted(const double *ascending, size_t count)
{
    return count ? (ascending[(count - 1) / 2] + ascending[count / 2]) / 2 : NAN;
}
