/* FCL's OBBRSS hierarchy on a robot and a world mesh, for timing beside ours. */
#ifndef BENCH_SPEED_PEERS_FCL_MESHES_H
#define BENCH_SPEED_PEERS_FCL_MESHES_H

#include "rrtbench/common.h"

RB_BEGIN_API

typedef struct fcl_meshes fcl_meshes;

/* Nine coordinates for each triangle. */
fcl_meshes *fcl_meshes_new(const double *robot, size_t robot_count, const double *world, size_t world_count);
void fcl_meshes_free(fcl_meshes *meshes);
/* A pose is x y z qx qy qz qw. */
bool fcl_meshes_collide(const fcl_meshes *meshes, const double *pose);
double fcl_meshes_distance(const fcl_meshes *meshes, const double *pose);

RB_END_API

#endif
