#include "compare/steps.h"

#include <math.h>

#include "compare/difference.h"
#include "stats/distributions.h"

enum { SHORTEST_LEVEL = 3 };

typedef struct change_point {
    size_t at; /* 0 for none */
    double size, score;
} change_point;

static number_list copy_of(rb_store *store, const double *levels, size_t count)
{
    return (number_list){rb_store_copy(store, levels, count, sizeof *levels), count};
}

/* The split with the largest CUSUM statistic, which is the best by least squares. Its size is the difference
 * of the medians, which a single wild run cannot move. */
static change_point best_split(rb_store *scratch, const double *levels, size_t count)
{
    const double mean = number_list_mean(copy_of(scratch, levels, count));
    change_point best = {0};
    double excess = 0;
    for (size_t at = 1; at + SHORTEST_LEVEL <= count; at++) {
        excess += levels[at - 1] - mean;
        const double score = fabs(excess) * sqrt(1 / (double)at + 1 / (double)(count - at));
        if (at >= SHORTEST_LEVEL && score > best.score)
            best = (change_point){.at = at, .score = score};
    }
    if (best.at)
        best.size = number_list_median(copy_of(scratch, levels + best.at, count - best.at)) -
                    number_list_median(copy_of(scratch, levels, best.at));
    return best;
}

/* Estimated from successive differences, without the one under test, so that other steps add little. */
static double noise_of(const double *levels, size_t count, size_t except)
{
    double squares = 0;
    for (size_t i = 1; i < count; i++)
        squares += i == except ? 0 : pow(levels[i] - levels[i - 1], 2);
    return sqrt(squares / (2 * (double)(count - 2)));
}

void steps_find(const double *levels, size_t count, double threshold, double tail, double *sizes)
{
    if (count < 2 * SHORTEST_LEVEL)
        return;
    rb_store scratch = {0};
    const change_point best = best_split(&scratch, levels, count);
    rb_store_free(&scratch);
    /* Bonferroni over the places. Successive differences overlap, and have 2/3 of the degrees of freedom. */
    const double places = (double)(count - 2 * SHORTEST_LEVEL + 1);
    const double needed = student_quantile(1 - tail / places, 2 * (double)(count - 2) / 3);
    if (!best.at || best.score <= needed * noise_of(levels, count, best.at))
        return;
    if (fabs(best.size) > threshold)
        sizes[best.at] = best.size;
    steps_find(levels, best.at, threshold, tail, sizes);
    steps_find(levels + best.at, count - best.at, threshold, tail, sizes + best.at);
}
