/* OMPL's control RRT on a first-order unicycle with a box for a body, among boxes. */
#ifndef BENCH_SPEED_PEERS_OMPL_CONTROL_RRT_H
#define BENCH_SPEED_PEERS_OMPL_CONTROL_RRT_H

#include "speed/peers/ompl_tsrrt.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ompl_control_query {
    peer_box bounds;
    const peer_box *boxes;
    size_t box_count;
    double half_length, half_width;
    const double *start, *goal, *weights; /* x y yaw; and of the position and the yaw */
    double goal_tolerance, goal_bias;
    const double *control_lower, *control_upper;
    double step;
    unsigned min_steps, max_steps, controls;
    /* OMPL's own sampler checks every candidate control for collisions. This checks only the best, as we do.
     */
    bool checks_best_only;
    uint64_t iterations;
} ompl_control_query;

typedef struct ompl_control_result {
    double seconds; /* in solve() alone */
    size_t nodes;
    const double
        *path; /* rows of state, control and duration, in the store; NULL without an exact solution */
    size_t path_rows;
} ompl_control_result;

/* OMPL takes one seed for the whole process, before its first query. */
void ompl_control_seed(uint32_t seed);
ompl_control_result ompl_control_solve(const ompl_control_query *query, rb_store *store);

#ifdef __cplusplus
}
#endif

#endif
