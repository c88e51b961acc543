/* The probability distributions that intervals need. All use the regularised incomplete beta function. */
#ifndef BENCH_STATS_DISTRIBUTIONS_H
#define BENCH_STATS_DISTRIBUTIONS_H

#include <stddef.h>

double beta_cdf(double x, double a, double b);
double beta_quantile(double probability, double a, double b);
/* The chance of at most `successes` in `trials`. */
double binomial_cdf(size_t successes, size_t trials, double chance);
double student_quantile(double probability, double degrees_of_freedom);

#endif
