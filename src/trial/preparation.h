/* Work that all of a planner's trials on a problem share, done once before them. The planner describes it as
 * independent chunks of one block of bytes; the harness spreads the chunks over threads and keeps the block.
 */
#ifndef RB_TRIAL_PREPARATION_H
#define RB_TRIAL_PREPARATION_H

#include "trial/problem.h"

enum { RB_PREPARED_ALIGNMENT = 64 };

/* The finished block, which trials only read. It holds no pointers, so it can be stored. */
typedef struct rb_prepared {
    const unsigned char *bytes;
    size_t size;
} rb_prepared;

typedef struct rb_preparation_shape {
    uint64_t key; /* a hash of all that the bytes depend on: equal keys share one block */
    size_t size;
    size_t chunk_count;
} rb_preparation_shape;

typedef struct rb_preparation_job {
    const rb_problem *problem;
    const void *settings;                 /* the planner's */
    struct rb_worker_state *worker_state; /* this thread's, from the problem's open hook */
    unsigned char *bytes;                 /* the whole block: aligned, and zeroed at first */
} rb_preparation_job;

typedef struct rb_preparation {
    const char *name; /* such as "motion database" */
    rb_preparation_shape (*shape)(const rb_problem *problem, const void *settings);
    /* Writes only this chunk's bytes, and the same ones whatever thread runs it and whatever ran before. */
    void (*build_chunk)(const rb_preparation_job *job, size_t chunk);
    /* Optional: runs on one thread once every chunk is built, to index them. Run again, it changes no
     * byte. */
    void (*finish)(const rb_preparation_job *job);
} rb_preparation;

#endif
