/* Measuring several ways of doing one job in interleaved rounds, so that a busy spell slows them alike. */
#ifndef BENCH_SPEED_SUPPORT_SIDE_BY_SIDE_H
#define BENCH_SPEED_SUPPORT_SIDE_BY_SIDE_H

#include "base/store.h"

/* One number for each round. */
typedef struct samples {
    const double *values;
    size_t count;
} samples;

/* One of the ways that are compared. */
typedef struct speed_side {
    /* Does the round's work and returns its seconds, or INFINITY if the work was not achieved. */
    double (*measure)(void *context, size_t round);
    void *context;
} speed_side;

/* $ROUNDS if that is set, or else the benchmark's own choice. */
size_t round_count(size_t usual);
/* Gives the seconds of each side. They take turns, in an order that is shuffled for each round. Warm them up
 * first if they need it. */
const samples *measure_sides(rb_store *store, const speed_side sides[], size_t side_count, size_t rounds);

/* Ends the benchmark with a message and a failing status. */
_Noreturn void give_up(const char *format, ...) RB_PRINTF(1, 2);

#endif
