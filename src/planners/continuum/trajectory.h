/* A sequence of states in which every edge has been checked. Its states count as the trial's nodes. */
#ifndef RB_PLANNERS_CONTINUUM_TRAJECTORY_H
#define RB_PLANNERS_CONTINUUM_TRAJECTORY_H

#include "rrtbench/containers.h"

typedef struct rb_trajectory {
    rb_trial *trial;
    rb_array states;
    double *scratch; /* room for one state */
} rb_trajectory;

/* A continuous motion, as a state for each value of a parameter. Its owner embeds this as its first member.
 */
typedef struct rb_state_curve {
    /* False if there is no state for this value. */
    bool (*state_at)(struct rb_state_curve *curve, double t, double *state);
    /* Optional: called when the state that state_at gave last has been added to the trajectory. */
    void (*reached)(struct rb_state_curve *curve, double t);
    double longest_step, shortest_step;
} rb_state_curve;

rb_trajectory rb_trajectory_new(rb_trial *trial);
/* Empties it, and keeps its memory for the next attempt. */
void rb_trajectory_clear(rb_trajectory *trajectory);
/* Empties it, and moves to its first state. */
bool rb_trajectory_begin(rb_trajectory *trajectory, const double *state);
const double *rb_trajectory_last(const rb_trajectory *trajectory);
/* Moves on to the state, or begins there. False if that is out of bounds or blocked, or the budget is spent.
 */
bool rb_trajectory_move(rb_trajectory *trajectory, const double *state);
/* Follows the curve on from the last state, which stands for `from`. A step that is blocked is halved. Each
 * step tried is an iteration of the trial. */
bool rb_trajectory_follow(rb_trajectory *trajectory, rb_state_curve *curve, double from, double to);
/* Moves to the end of another trajectory, and back along it to its beginning. */
bool rb_trajectory_join_reversed(rb_trajectory *trajectory, const rb_trajectory *other);
/* Hands it in if it ends in the goal, or if a few steps of the tip take it there. */
bool rb_trajectory_solves(rb_trajectory *trajectory);

#endif
