/* OMPL's TSRRT on a planar arm among boxes, with the control law and resolution of our ts-rrt. */
#ifndef BENCH_SPEED_PEERS_OMPL_TSRRT_H
#define BENCH_SPEED_PEERS_OMPL_TSRRT_H

#include "rrtbench.h"

#ifdef __cplusplus
extern "C" {
#endif

#include "base/store.h"

typedef struct peer_box {
    rb_point min, max;
} peer_box;

/* No number is left RB_AUTO. */
typedef struct ompl_tsrrt_query {
    size_t links;
    double length, joint_limit;
    const double *start;
    rb_point goal;
    double tolerance;
    const peer_box *boxes;
    size_t box_count;
    peer_box workspace;
    double resolution; /* the most that any point of the arm moves between checks */
    rb_task_control control;
    double goal_bias;
    double seconds;      /* the budget; 0 for no limit */
    uint64_t iterations; /* likewise */
} ompl_tsrrt_query;

typedef struct ompl_tsrrt_result {
    double seconds; /* in solve() alone */
    size_t nodes;
    const double *path; /* in the store; NULL without an exact solution */
    size_t path_states;
} ompl_tsrrt_result;

ompl_tsrrt_result ompl_tsrrt_solve(const ompl_tsrrt_query *query, uint64_t seed, rb_store *store);

#ifdef __cplusplus
}
#endif

#endif
