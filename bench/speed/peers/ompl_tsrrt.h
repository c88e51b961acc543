/* OMPL's TSRRT on a planar arm among boxes, with the control law and resolution of our ts-rrt. */
#ifndef BENCH_SPEED_PEERS_OMPL_TSRRT_H
#define BENCH_SPEED_PEERS_OMPL_TSRRT_H

#include "speed/peers/peer.h"

RB_BEGIN_API

/* No number here may be RB_AUTO. */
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

peer_result ompl_tsrrt_solve(const ompl_tsrrt_query *query, uint64_t seed, rb_store *store);

RB_END_API

#endif
