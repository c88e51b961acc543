/* What the drivers of all peers share with the benchmarks. */
#ifndef BENCH_SPEED_PEERS_PEER_H
#define BENCH_SPEED_PEERS_PEER_H

#include "rrtbench.h"

RB_BEGIN_API

#include "base/store.h"

typedef struct peer_box {
    rb_point min, max;
} peer_box;

typedef struct peer_result {
    double seconds; /* in solve() alone */
    size_t nodes;
    const double *path; /* rows as in our paths, in the caller's store */
    size_t path_rows;   /* 0 without an exact solution */
} peer_result;

RB_END_API

#endif
