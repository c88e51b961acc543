/* Each number of a state along a path, such as an arm's joint trajectories. */
#ifndef BENCH_REPLAY_PROFILES_H
#define BENCH_REPLAY_PROFILES_H

#include "replay/joint_space.h"

/* Whether a state has few enough numbers, edges are straight in them, and some trial has a path. */
bool profiles_fit(const rb_problem *problem, const labelled_outcome *trials, size_t count);
/* A panel for each number, with a line for each trial's path, and another for it before post-processing. */
bool profiles_draw(figure_set *figures, scene_request r, const labelled_outcome *trials, size_t count,
                   rb_error *error);

#endif
