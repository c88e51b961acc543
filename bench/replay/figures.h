/* Which figures a replay draws, and their names. */
#ifndef BENCH_REPLAY_FIGURES_H
#define BENCH_REPLAY_FIGURES_H

#include "draw/figure_set.h"
#include "replay/repeat.h"

/* The trials have one problem and one index, and differ in their planner. */
bool replay_draw(figure_set *figures, const repeated_trial *trials, size_t count, uint64_t index,
                 bool animate, rb_error *error);

#endif
