/* An experiment's trials as sides to be measured, in this process. */
#ifndef BENCH_SPEED_SUPPORT_TRIALS_H
#define BENCH_SPEED_SUPPORT_TRIALS_H

#include "experiment/experiment.h"
#include "speed/support/side_by_side.h"

/* What became of one side's trials, by our verifier. */
typedef struct path_tally {
    size_t solved, invalid, without_path;
} path_tally;

enum { MOST_LEVELS = 2 };

typedef struct simd_levels {
    rb_simd at[MOST_LEVELS];
    size_t count;
} simd_levels;

/* Round i is the cell's trial i. Its time runs to the returned path, valid or not. */
typedef struct cell_trials {
    const experiment *experiment;
    const cell *cell;
    rb_simd simd;
    rb_arena arena;
    bool times_failures; /* a trial without a path gives its seconds, not infinity; set it after opening */
    path_tally tally;
    double *nodes, *memory_bytes; /* for each round */
    samples seconds;              /* filled in by measure_cells */
} cell_trials;

/* `file` is relative to bench/speed/. */
const char *speed_file(rb_store *store, const char *file);
const experiment *load_speed_experiment(rb_store *store, const char *file);
/* The first cell of the problem with this label. */
const cell *find_cell(const experiment *e, const char *problem_label);
/* The widest level, or the one that $RRTBENCH_SIMD names. */
rb_simd chosen_simd(void);
/* This level, and also AVX2 if it is wider than that, since many machines have no more. */
simd_levels levels_to_time(rb_simd widest);
/* Gives up if there is no room for it. */
void open_arena(rb_arena *arena, size_t bytes);

/* Opens the arena, which the caller closes, and runs one trial to warm it as a worker's would be. */
speed_side open_cell_trials(rb_store *store, cell_trials *trials, const experiment *e, const cell *c,
                            rb_simd simd, size_t rounds);
/* Measures these cells side by side, at the chosen vector level. */
const cell_trials *measure_cells(rb_store *store, const experiment *e, const cell cells[], size_t count);

/* Such as "2 of 100 paths invalid, 0 trials without one". */
const char *tally_text(rb_store *store, path_tally tally);

#endif
