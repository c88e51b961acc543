/* A path's controls against time. */
#ifndef BENCH_REPLAY_CONTROLS_H
#define BENCH_REPLAY_CONTROLS_H

#include "draw/scene.h"

/* Whether the path has an edge, and rows that hold a control and its duration after the state. */
bool path_has_controls(const rb_problem *problem, const rb_path *path);
bool controls_draw(figure_set *g, scene_request r, const rb_path *path, rb_error *error);

#endif
