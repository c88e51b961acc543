/* Describing a planner, and its trial's budget, counters, memory and random numbers.
 *
 * A planner is one constant rb_planner. Its solve function gets a trial, and shares nothing with other
 * trials.
 */
#ifndef RRTBENCH_PLANNER_H
#define RRTBENCH_PLANNER_H

#include "parameters.h"

RB_BEGIN_API

typedef enum rb_status {
    RB_SOLVED,
    RB_TIMEOUT,   /* out of seconds */
    RB_EXHAUSTED, /* out of iterations or nodes */
    RB_OUT_OF_MEMORY,
    RB_NO_PATH, /* the planner gave up with budget left */
    RB_INVALID, /* set by the harness: the path failed verification */
    RB_CRASHED, /* set by the harness */
} rb_status;

/* ---- Describing a planner ---- */

/* What a planner needs of a problem. */
typedef enum rb_capability {
    RB_EDGES = 1 << 0,       /* any two states can be joined by interpolation */
    RB_TASK_SPACE = 1 << 1,  /* task_space.h */
    RB_SKELETON = 1 << 2,    /* task_space.h */
    RB_CONTACTS = 1 << 3,    /* contacts.h */
    RB_DYNAMICS = 1 << 4,    /* dynamics.h; such a problem has no edges */
    RB_SCENE = 1 << 5,       /* the obstacles' shapes, which only the built-in `continuum` can read */
    RB_LINKS = 1 << 6,       /* task_space.h */
    RB_LOCAL_FRAME = 1 << 7, /* dynamics.h */
} rb_capability;

enum { RB_MAX_COUNTERS = 24 };

/* A column of trials.csv. The name of one that depends on the clock ends in `_seconds`. */
typedef struct rb_counter {
    const char *name;
    const char *help;
} rb_counter;

typedef struct rb_planner {
    const char *name;
    const char *summary;
    const char *citation;
    unsigned needs; /* rb_capability bits; a plug-in that does not name RB_DYNAMICS gets RB_EDGES */
    size_t settings_size;
    const rb_param *params;     /* fill the settings; NULL for none */
    const rb_counter *counters; /* ends with a row whose name is NULL; NULL for none */
    /* Hands in a path and returns RB_SOLVED, or returns rb_trial_stop_reason() or RB_NO_PATH. */
    rb_status (*solve)(rb_trial *trial, const void *settings);
    /* It runs to its budget and hands in ever better paths, whose times and costs are recorded. */
    bool keeps_improving;
    /* Optional: work that all trials on one problem share, done once before them. */
    const struct rb_preparation *preparation;
} rb_planner;

/* Rises when a plug-in built against an earlier header would no longer work. New functions, and new members
 * at the end of a descriptor, leave it alone. */
#define RB_ABI_VERSION 1

typedef struct rb_plugin {
    uint32_t abi_version;
    uint32_t planner_size;
    const rb_planner *const *planners; /* ends with NULL */
} rb_plugin;

extern const rb_plugin rrtbench_plugin;

/* Once in a shared object, to offer its planners: RB_PLUGIN(&my_planner); */
#define RB_PLUGIN(...) \
    static const rb_planner *const rb_plugin_planners[] = {__VA_ARGS__, NULL}; \
    const rb_plugin rrtbench_plugin = {RB_ABI_VERSION, sizeof(rb_planner), rb_plugin_planners}

/* The rb_capability bits of the trial's problem. */
unsigned rb_capabilities(const rb_trial *trial);

/* ---- The budget ---- */

/* Counts one iteration. False once the budget is spent: return rb_trial_stop_reason(). */
bool rb_trial_next_iteration(rb_trial *trial);
/* The same test without counting, for loops inside an iteration. */
bool rb_trial_in_budget(rb_trial *trial);
/* Only the clock makes this false. It is for work that should be finished even if its node was the last that
 * the budget allows, such as rewiring. */
bool rb_trial_has_time(rb_trial *trial);
/* For a loop that is usually short but may be very long. `work` is what was done since the last call, in
 * units of about 10 ns. The clock is read only when much has added up, so an ordinary iteration is never cut
 * short, and a replay can end where the trial did. True once time is up. */
bool rb_trial_runs_late(rb_trial *trial, size_t work);
/* Why the budget is spent, or RB_NO_PATH if it is not. */
rb_status rb_trial_stop_reason(const rb_trial *trial);
/* Seconds since the trial began. Only for counters: a search that reads the clock is not repeatable. */
double rb_trial_seconds(const rb_trial *trial);

/* ---- Counters ---- */

/* Adds to the counter at this index of the planner's table. An index past the table is a crash. */
void rb_count(rb_trial *trial, size_t counter, double amount);
/* Adds the seconds between the two calls to a counter, if the experiment sets `time_parts`. If it does not,
 * no clock is read, rb_part_begin gives NaN, and the counter is left empty. */
double rb_part_begin(const rb_trial *trial);
void rb_part_end(rb_trial *trial, size_t counter, double began);
/* Adds to `nodes` and its budget, for nodes that are in no rb_tree or rb_graph. */
void rb_count_nodes(rb_trial *trial, size_t count);

/* ---- Memory ---- */

/* Uninitialised, and aligned to 64 bytes. */
void *rb_trial_alloc(rb_trial *trial, size_t count, size_t size);
#define RB_ALLOC(trial, type, count) ((type *)rb_trial_alloc(trial, count, sizeof(type)))
/* Counts bytes from malloc or `new` toward `memory_bytes` and its budget; give a negative number on freeing
 * them. It never jumps. False if they do not fit: they are then not counted, and the budget is spent. */
bool rb_count_memory(rb_trial *trial, ptrdiff_t bytes);
/* Calls the function off the clock when the trial ends, even by running out of memory, which skips C++
 * destructors. The latest is called first. `data` must not lie on the stack of `solve`. */
void rb_trial_on_end(rb_trial *trial, void (*clean_up)(void *data), void *data);

/* ---- Random numbers, which follow from the trial's seed ---- */

/* Uniform in [0, 1). */
double rb_random(rb_trial *trial);
/* Uniform in [0, bound), and 0 if the bound is. */
size_t rb_random_below(rb_trial *trial, size_t bound);
/* 64 uniform bits. */
uint64_t rb_random_bits(rb_trial *trial);
/* Gaussian, with mean 0 and standard deviation 1. */
double rb_random_gaussian(rb_trial *trial);
/* True with this probability. */
bool rb_chance(rb_trial *trial, double probability);

/* ---- Prepared data ----
 * A planner describes one block of bytes, made of independent chunks. The harness builds the chunks on all
 * cores before the trials, and reports that time apart. Each function gets a trial of its own, with no limit
 * but on memory, on which it may sample, check and simulate. The block must hold no pointers. */

typedef struct rb_preparation_shape {
    size_t size; /* in bytes */
    size_t chunk_count;
    uint64_t seed; /* with a chunk's number, it seeds that chunk's trial */
    /* 0 builds a block for each problem and settings, in every run. Otherwise it is a hash of all that the
     * bytes depend on: equal keys share one block, which is cached on disk. */
    uint64_t key;
} rb_preparation_shape;

typedef struct rb_preparation {
    const char *name; /* such as "motion database" */
    rb_preparation_shape (*shape)(rb_trial *trial, const void *settings);
    /* Gets the whole block, zeroed at first and aligned to 64 bytes, and writes only this chunk's bytes. */
    void (*build_chunk)(rb_trial *trial, const void *settings, unsigned char *block, size_t chunk);
    /* Optional: runs once every chunk is built, to index them. Run again, it must change no byte. */
    void (*finish)(rb_trial *trial, const void *settings, unsigned char *block);
} rb_preparation;

/* The finished block, which is read-only. NULL if the planner has no preparation. */
const unsigned char *rb_prepared_block(const rb_trial *trial);
/* Continues a 64-bit hash, which starts from 0. It is the same in every release, and not cryptographic. */
uint64_t rb_hash_bytes(uint64_t hash, const void *bytes, size_t size);

RB_END_API

#endif
