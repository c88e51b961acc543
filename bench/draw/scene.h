/* Figures of a problem's workspace. Each gets a file's stem, and a heading that may be any text. */
#ifndef BENCH_DRAW_SCENE_H
#define BENCH_DRAW_SCENE_H

#include "draw/figure_set.h"
#include "draw/sketch.h"
#include "trial/run_trial.h"

typedef struct scene_request {
    const char *name, *heading;
    const rb_problem *problem;
} scene_request;

/* Obstacles, goals and the robot at its start: no trial is needed. */
bool scene_draw_bare(figure_set *figures, scene_request r, rb_error *error);
/* The same with the trial's trees and, if it has a path, that path and poses along it. */
bool scene_draw_trial(figure_set *figures, scene_request r, const rb_outcome *outcome, rb_error *error);
bool scene_has_key_points(const rb_problem *problem);
/* The key points' trajectories. The problem must have key points, and the path a row. */
bool scene_draw_key_points(figure_set *figures, scene_request r, const rb_path *path, rb_error *error);
/* A planner's notes over the scene. */
bool scene_draw_notes(figure_set *figures, scene_request r, const sketch *notes, rb_error *error);
/* An animated GIF, whatever the set's formats. The path must have a row. */
bool scene_draw_motion(figure_set *figures, scene_request r, const rb_path *path, rb_error *error);

#endif
