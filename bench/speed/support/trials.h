/* An experiment's trials as sides to be measured, in this process. */
#ifndef BENCH_SPEED_SUPPORT_TRIALS_H
#define BENCH_SPEED_SUPPORT_TRIALS_H

#include "experiment/experiment.h"
#include "speed/support/side_by_side.h"

/* What became of one side's trials, by our verifier. */
typedef struct path_tally {
    size_t solved, invalid, without_path;
} path_tally;

/* Round i is the cell's trial i. It takes the time to the returned path, valid or not. */
typedef struct cell_trials {
    const experiment *experiment;
    const cell *cell;
    rb_simd simd;
    rb_arena arena;
    bool times_failures; /* a trial without a path gives its seconds, not infinity; set it after opening */
    path_tally tally;
    double *nodes, *memory_bytes; /* for each round */
} cell_trials;

/* `file` is relative to bench/speed/. */
const char *speed_file(rb_store *store, const char *file);
const experiment *load_speed_experiment(rb_store *store, const char *file);
/* The first cell of the problem with this label. */
const cell *find_cell(const experiment *e, const char *problem_label);
/* The widest level, or the one that $RRTBENCH_SIMD names. */
rb_simd chosen_simd(void);

/* Runs one trial to warm the arena, as a worker's would be. */
side open_cell_trials(rb_store *store, cell_trials *trials, const experiment *e, const cell *c, rb_simd simd,
                      size_t rounds);
void close_cell_trials(cell_trials *trials);

/* Such as "2 of 100 paths invalid, 0 trials without one". */
const char *tally_text(rb_store *store, path_tally tally);

#endif
