/* OMPL's RRT and RRT-Connect on a planar arm with wrapping joints, among thin walls and against itself. */
#ifndef BENCH_SPEED_PEERS_OMPL_CHAIN_H
#define BENCH_SPEED_PEERS_OMPL_CHAIN_H

#include "speed/peers/peer.h"

RB_BEGIN_API

typedef struct peer_segment {
    rb_point from, to;
} peer_segment;

typedef struct ompl_chain_query {
    size_t links;
    double length;
    const double *start, *goal;
    const peer_segment *walls;
    size_t wall_count;
    double resolution; /* the most that any point of the arm moves between checks */
    bool connect;      /* RRT-Connect, not RRT */
    double range, goal_bias;
    uint64_t iterations;
} ompl_chain_query;

/* Draws the samples that our planner draws from this seed. */
peer_result ompl_chain_solve(const ompl_chain_query *query, uint64_t seed, rb_store *store);

RB_END_API

#endif
