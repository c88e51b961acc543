/* Trees drawn in a small state space, as in figure 4 of Shkolnik and Tedrake, ICRA 2009. */
#ifndef BENCH_REPLAY_JOINT_SPACE_H
#define BENCH_REPLAY_JOINT_SPACE_H

#include "draw/scene.h"

typedef struct labelled_outcome {
    const char *planner;
    const rb_outcome *outcome;
} labelled_outcome;

/* Whether a state has 2 or 3 numbers, and edges are straight in them. */
bool joint_space_fits(const rb_problem *problem);
/* The trials' trees and paths together, among dots for colliding states and goal states. */
bool joint_space_draw(figure_set *figures, scene_request r, const labelled_outcome *trials, size_t count,
                      rb_error *error);

#endif
