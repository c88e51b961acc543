/* The table that benchmarks print. A missed goal is a result, not an error. */
#ifndef BENCH_SPEED_SUPPORT_ROWS_H
#define BENCH_SPEED_SUPPORT_ROWS_H

#include "speed/support/figures.h"

typedef enum goal_kind { GOAL_NONE, GOAL_AT_LEAST, GOAL_AT_MOST } goal_kind;

typedef struct speed_goal {
    goal_kind kind;
    double bound;
} speed_goal;

#define NO_GOAL ((speed_goal){GOAL_NONE, 0})
#define AT_LEAST(bound) ((speed_goal){GOAL_AT_LEAST, bound})
#define AT_MOST(bound) ((speed_goal){GOAL_AT_MOST, bound})

/* "met" or "missed" only if the whole interval says so, and otherwise "unclear". */
const char *goal_verdict(speed_goal goal, speed_figure measured);

/* Starts a table. The title should say what the peer is and what the figure means. */
void print_heading(const char *title, size_t rounds);
/* The figure is the peer's time over ours. */
void print_speedup(const char *work, samples ours, samples peer, speed_goal goal);
/* The figure is our time over the peer's. */
void print_cost(const char *work, samples ours, samples peer, speed_goal goal);
/* A row with no sides, such as an exponent. */
void print_figure(const char *work, speed_figure measured, speed_goal goal);
void print_note(const char *format, ...) RB_PRINTF(1, 2);

#endif
