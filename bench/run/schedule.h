/* Which trials are left, and in which order they are handed out.
 *
 * Trial 0 of every cell comes first, then trial 1, so that a stopped run is balanced. The planners of one
 * problem follow one another, and take turns to go first. */
#ifndef BENCH_RUN_SCHEDULE_H
#define BENCH_RUN_SCHEDULE_H

#include "results/run_record.h"

/* Cells times trials. The schedule keeps a bit for each. */
#define MOST_TRIALS (UINT64_C(1) << 32)

/* A cell is given up if its first trials in the shard all crash. Going by their index, and not by the order
 * in which they end, keeps quick crashes from outvoting slow successes. */
enum { CRASHES_TO_GIVE_UP = 10 };

typedef struct task {
    size_t cell;
    uint64_t trial;
} task;

/* The consecutive cells that share a problem. */
typedef struct problem_cells {
    size_t problem; /* from 0 */
    size_t first_cell, cell_count;
} problem_cells;

typedef struct schedule {
    uint64_t trials;
    size_t cell_count, problem_count;
    const problem_cells *groups; /* for each cell */
    shard shard;
    uint64_t total;     /* trials in this shard */
    uint64_t done;      /* of them, those marked as done */
    uint64_t abandoned; /* of them, those that are not done and whose cell is given up */
    uint64_t *done_bits;
    uint8_t *early_crashes; /* for each cell */
    bool *given_up;         /* likewise */
    uint64_t next_position; /* in the order of all shards' trials */
} schedule;

/* Fails if the experiment has too many trials. */
bool schedule_init(schedule *s, rb_store *store, const experiment *e, shard part, rb_error *error);

/* Whether the trial is this shard's. That does not change when the experiment gets more trials, and all the
 * planners that meet one seed share a shard, so that they are compared on one machine. */
bool schedule_owns(const schedule *s, task t);
/* Records that a trial of this shard has its row. False if it was marked before. */
bool schedule_mark_done(schedule *s, task t);
/* Call it for a crashed trial that was just marked done. True if that gives up its cell. */
bool schedule_note_crash(schedule *s, task t);
uint64_t schedule_left(const schedule *s);
/* Hands out each trial that is left once. False when none is left. */
bool schedule_take(schedule *s, task *t);

/* "I/N", as --shard takes it. */
bool shard_parse(const char *text, shard *part, rb_error *error);

#endif
