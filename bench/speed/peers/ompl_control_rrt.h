/* OMPL's control RRT on a first-order unicycle with a box for a body, among boxes. */
#ifndef BENCH_SPEED_PEERS_OMPL_CONTROL_RRT_H
#define BENCH_SPEED_PEERS_OMPL_CONTROL_RRT_H

#include "speed/peers/peer.h"

RB_BEGIN_API

typedef struct ompl_control_query {
    peer_box bounds;
    const peer_box *boxes;
    size_t box_count;
    double half_length, half_width;
    const double *start, *goal; /* x y yaw */
    const double *weights;      /* of the position and of the yaw */
    double goal_tolerance, goal_bias;
    const double *control_lower, *control_upper;
    double step;
    unsigned min_steps, max_steps, controls;
    bool checks_best_only; /* as we do; OMPL's own sampler checks every candidate control for collisions */
    uint64_t iterations;
} ompl_control_query;

/* OMPL takes one seed for the whole process, before its first query. */
void ompl_control_seed(uint32_t seed);
peer_result ompl_control_solve(const ompl_control_query *query, rb_store *store);

RB_END_API

#endif
