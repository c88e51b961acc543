/* Continuous collision detection for a robot mesh along an edge. Nothing here allocates or changes the scene.
 *
 * Over a short interval of the edge, each point of the robot moves along a line, give or take a term in the
 * square of the angle. A swept traversal rules out most pairs of triangles, and conservative advancement
 * tests the rest. Both measure gaps against that line, so sliding along a wall costs little however close it
 * is. */
#ifndef RB_COLLISION_MESH_SWEEP_H
#define RB_COLLISION_MESH_SWEEP_H

#include "collision/mesh/traversal.h"

/* A straight translation of the robot's origin, while it turns the short way about a fixed axis. */
typedef struct rb_rigid_motion {
    rb_pose start;
    rb_point shift, axis;
    double angle;
} rb_rigid_motion;

static inline rb_rigid_motion rb_rigid_motion_between(const rb_pose *from, const rb_pose *to)
{
    const rb_point turn = rb_quat_turn_between(from->rotation, to->rotation);
    return (rb_rigid_motion){*from, rb_vec_sub(to->position, from->position), rb_vec_unit(turn),
                             rb_vec_length(turn)};
}

static inline rb_pose rb_rigid_motion_at(const rb_rigid_motion *m, double t)
{
    return (rb_pose){rb_vec_along(m->start.position, m->shift, t),
                     rb_quat_multiply(rb_quat_about(m->axis, m->angle * t), m->start.rotation)};
}

/* A motion that passes stays at least `keep` from the world. One that is stopped has come within `touch`,
 * which must be the larger. A robot that starts between the two may leave, or slide. */
typedef struct rb_clearance_band {
    double keep, touch;
} rb_clearance_band;

typedef struct rb_sweep_result {
    bool clear;
    double t;        /* 1 if clear; else the share of the edge at which the robot is within `touch` */
    uint32_t pieces; /* how many traversals it made, which is the measure of work */
} rb_sweep_result;

typedef struct rb_blocker {
    uint32_t robot, world;
} rb_blocker;

enum { RB_MOST_BLOCKERS = 7 };

/* A cache of the pairs of triangles that stopped earlier motions from one pose, the latest first. A robot in
 * contact is mostly stopped at once by the same few, which saves a traversal. Start with {0}. */
typedef struct rb_blockers {
    uint32_t count;
    rb_blocker pairs[RB_MOST_BLOCKERS];
} rb_blockers;

/* Checks the far end too. Stops at the first contact that it finds, which need not be the earliest. */
rb_sweep_result rb_mesh_sweep(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                              rb_clearance_band band);
/* The motion up to t keeps its clearance. If the start does not, t is 0. */
rb_sweep_result rb_mesh_first_contact(const rb_mesh_scene *scene, const rb_pose *from, const rb_pose *to,
                                      rb_clearance_band band, rb_blockers *blockers);

#endif
