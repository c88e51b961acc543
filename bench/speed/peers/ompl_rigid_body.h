/* OMPL's RRTConnect on a rigid body in SE(3), with FCL as OMPL.app uses it. */
#ifndef BENCH_SPEED_PEERS_OMPL_RIGID_BODY_H
#define BENCH_SPEED_PEERS_OMPL_RIGID_BODY_H

#include "speed/peers/fcl_meshes.h"
#include "speed/peers/peer.h"

RB_BEGIN_API

#include "space/space.h"

typedef struct ompl_rigid_query {
    const fcl_meshes *meshes;
    const rb_space *space; /* for the bounds, the weight of rotation, and the very samples that we draw */
    const double *start, *goal;
    double range;
    double resolution; /* as a share of each subspace's extent */
    uint64_t iterations;
} ompl_rigid_query;

peer_result ompl_rigid_solve(const ompl_rigid_query *query, uint64_t seed, rb_store *store);

RB_END_API

#endif
