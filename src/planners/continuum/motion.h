/* A run of states in which every edge has been checked. Its states count as the trial's nodes. */
#ifndef RB_PLANNERS_CONTINUUM_MOTION_H
#define RB_PLANNERS_CONTINUUM_MOTION_H

#include "rrtbench/containers.h"

typedef struct rb_motion {
    rb_trial *trial;
    rb_array states; /* kept when the motion is cut back, for reuse */
    size_t count;
    double *scratch;
} rb_motion;

/* States by a parameter. The owner embeds this as its first member. */
typedef struct rb_family {
    bool (*state_at)(struct rb_family *family, double t, double *state);
    void (*reached)(struct rb_family *family, double t); /* optional: the last state_at has been kept */
    double longest_step, shortest_step;
} rb_family;

rb_motion rb_motion_new(rb_trial *trial);
const double *rb_motion_last(const rb_motion *motion);
/* Moves on to the state, or begins there if the motion is empty. False if that is out of bounds or blocked.
 */
bool rb_motion_move(rb_motion *motion, const double *state);
/* Follows the family on from the present state, which stands for `from`, in shorter steps wherever an edge is
 * blocked. Each step tried is an iteration of the trial. */
bool rb_motion_follow(rb_motion *motion, rb_family *family, double from, double to);
/* Moves to the end of another motion, and back along it to its beginning. */
bool rb_motion_join_reversed(rb_motion *motion, const rb_motion *other);
/* Hands it in if it ends in the goal, or if a few steps of the tip take it there. */
bool rb_motion_solves(rb_motion *motion);

#endif
