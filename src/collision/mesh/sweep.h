/* Certifying a robot mesh's whole motion along an edge: a straight translation of its origin, while it turns
 * the short way about a fixed axis through that. Nothing here allocates or changes the scene.
 *
 * Over a short piece of the edge, each point of the robot moves along a line, give or take a term in the
 * square of the angle. Gaps are measured against that line, so sliding along a wall costs little however
 * close it is. */
#ifndef RB_COLLISION_MESH_SWEEP_H
#define RB_COLLISION_MESH_SWEEP_H

#include "collision/mesh/traversal.h"

/* A motion that passes stays at least `keep` from the world. One that is stopped has come within `touch`,
 * which must be the larger. A robot that starts between the two may leave, or slide. */
typedef struct rb_clearance_band {
    double keep, touch;
} rb_clearance_band;

typedef struct rb_sweep_result {
    bool clear;
    double t;        /* 1 if clear; else the share of the edge at which the robot is within `touch` */
    uint32_t pieces; /* walks down the hierarchies, the measure of work */
} rb_sweep_result;

enum { RB_MOST_BLOCKERS = 7 };

/* The pairs of triangles that stopped earlier motions from one pose, the latest first. A robot in contact is
 * mostly stopped at once by the same few, which needs no walk. They are only hints. Start with {0}. */
typedef struct rb_blockers {
    uint32_t count;
    struct {
        uint32_t robot, world;
    } pairs[RB_MOST_BLOCKERS];
} rb_blockers;

/* Checks the far end too. Stops at the first contact that it finds, which need not be the earliest. */
rb_sweep_result rb_mesh_sweep(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                              rb_clearance_band band);
/* The motion up to t keeps its clearance. If the start does not, t is 0. */
rb_sweep_result rb_mesh_first_contact(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                                      rb_clearance_band band, rb_blockers *blockers);

#endif
