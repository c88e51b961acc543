#include "stats/order.h"

#include <assert.h>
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

bool is_ascending(const double *values, size_t count)
{
    for (size_t i = 1; i < count; i++)
        if (!(values[i - 1] <= values[i]))
            return false;
    return true;
}

double median_of_sorted(const double *ascending, size_t count)
{
    assert(is_ascending(ascending, count));
    return count ? (ascending[(count - 1) / 2] + ascending[count / 2]) / 2 : NAN;
}
