/* Estimates of how much NEW differs from OLD. Their intervals are computed later, since the Bonferroni
 * correction needs the number of tests, which is known only once all estimates are made. */
#ifndef BENCH_COMPARE_DIFFERENCE_H
#define BENCH_COMPARE_DIFFERENCE_H

#include "compare/pairing.h"

typedef enum difference_kind {
    DIFFERENCE_ABSENT,
    DIFFERENCE_EXACT, /* known without statistics */
    DIFFERENCE_OF_MEANS,
    DIFFERENCE_OF_PAIRED_SHARES,
    DIFFERENCE_OF_SHARES,
} difference_kind;

typedef struct difference {
    difference_kind kind;
    double point;
    bool is_identity; /* every pair is equal, so there is nothing to test */
    /* For means. The standard error may be 0 or infinite. */
    double error, degrees_of_freedom;
    double least_p_value; /* however small the error, the one-sided p-value is at least this */
    /* For shares. In paired trials, only the discordant pairs count as hits. */
    size_t hits[SIDE_COUNT], tries[SIDE_COUNT];
} difference;

typedef struct change_interval {
    double low, high;
} change_interval;

/* Start from all zeros. */
typedef struct number_list {
    double *items;
    size_t count;
} number_list;

void number_list_add(rb_store *store, number_list *list, double number);
/* NaN if the list is empty. The median sorts it. */
double number_list_mean(number_list list);
double number_list_median(number_list list);
/* The sample's standard deviation; NaN below two numbers. */
double number_list_deviation(number_list list);

/* The trimmed mean of the pairs' differences, without the share `trimmed` at each end. Its error comes from
 * the Winsorised variance (Tukey and McLaughlin). The list is overwritten. */
difference difference_of_pairs(number_list differences, double trimmed);
/* The difference of two means with Welch's error, for trials that share no seeds. */
difference difference_of_samples(const number_list samples[SIDE_COUNT]);
difference difference_of_shares(const size_t hits[SIDE_COUNT], const size_t tries[SIDE_COUNT], bool paired);

/* The confidence interval that leaves out the probability `tail` on each side. */
change_interval difference_interval(const difference *d, double tail);

#endif
