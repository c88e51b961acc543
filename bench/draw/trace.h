/* Trees and paths as strokes, in the workspace or in a state space of 2 or 3 numbers. */
#ifndef BENCH_DRAW_TRACE_H
#define BENCH_DRAW_TRACE_H

#include "draw/strokes.h"
#include "trial/run_trial.h"

typedef enum trace_space {
    TRACE_WORKSPACE,  /* the curve that the located point follows */
    TRACE_STATE_SPACE /* an edge that wraps leaves at one side and comes back at the other */
} trace_space;

/* The edges of a trial's trees and graphs, but for branches that were cut off. */
strokes trace_search(rb_store *store, const rb_problem *problem, const rb_outcome *outcome,
                     trace_space where);
/* What to call those in a key. */
const char *search_title(const rb_outcome *outcome);
strokes trace_path(rb_store *store, const rb_problem *problem, const rb_path *path, trace_space where);

rb_point state_as_point(const rb_space *space, const double *state);

#endif
