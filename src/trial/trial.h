/* The inside of a trial, for the harness and for problems. */
#ifndef RB_TRIAL_TRIAL_H
#define RB_TRIAL_TRIAL_H

#include <setjmp.h>
#include <stdatomic.h>

#include "base/clock.h"
#include "search/context.h"
#include "trial/verify.h"

/* What is done to a path once it is found. All zeros leaves it alone. */
typedef struct rb_post_settings {
    bool shortcut, smooth;
    int64_t shortcut_attempts;
} rb_post_settings;

typedef struct rb_post_record {
    double seconds;    /* a part of the trial's */
    double raw_length; /* as the planner handed the path in */
    rb_path raw_path;  /* of several goals, to the last */
} rb_post_record;

typedef struct rb_trial_spec {
    const rb_problem *problem;
    const rb_planner *planner;
    const void *settings;
    rb_post_settings post;
    rb_budget budget;
    uint64_t seed;
    rb_simd simd;
    bool time_parts;                      /* planners may read the clock for their `_seconds` counters */
    bool fixed_stride;                    /* how often the clock is read does not depend on what it says */
    struct rb_worker_state *worker_state; /* from the problem's open hook, if it has one */
    const unsigned char *prepared;        /* from the planner's preparation, if it has one */
    const atomic_bool *interrupt;         /* optional: ends the trial early once true */
    rb_canvas *canvas;                    /* optional: gets the planner's notes */
} rb_trial_spec;

/* Reads the clock only every `stride` calls, since a reading costs a tenth of a cheap iteration. */
typedef struct rb_stopwatch {
    double began, last_reading;
    unsigned stride, countdown;
} rb_stopwatch;

enum { RB_MAX_IMPROVEMENTS = 32 };

/* When a planner that keeps improving handed in each path. The first and the last are always there; past the
 * limit, those that gained least are left out. */
typedef struct rb_improvements {
    double seconds[RB_MAX_IMPROVEMENTS], lengths[RB_MAX_IMPROVEMENTS];
    size_t count;
} rb_improvements;

/* The path handed in so far. With several goals, its first `settled` rows reach the earlier ones. */
typedef struct rb_solution {
    double *rows;
    size_t count, settled;
    size_t capacity;      /* in rows */
    double found_seconds; /* when the present goal's first path came; NaN before */
} rb_solution;

typedef enum rb_refusal_kind {
    RB_REFUSED_NOTHING,
    RB_REFUSED_EMPTY_PATH,
    RB_REFUSED_PATH_EDGE, /* between two states, counted from 1 */
    RB_REFUSED_NODE_EDGE, /* between two nodes of a tree or a graph */
} rb_refusal_kind;

/* Why a path was last refused as it was handed in. */
typedef struct rb_refusal {
    rb_refusal_kind kind;
    size_t from, to;
} rb_refusal;

/* A use of a counter that is not in the planner's table, which ends the trial as crashed. */
typedef struct rb_stray_count {
    bool happened;
    size_t index, declared;
} rb_stray_count;

typedef struct rb_clean_up {
    void (*function)(void *data);
    void *data;
    struct rb_clean_up *earlier;
} rb_clean_up;

struct rb_trial {
    rb_trial_spec spec;
    rb_search_context search;
    const double *start; /* of the present goal's search */
    rb_checker *checker;
    rb_rng rng;

    jmp_buf out_of_memory;
    size_t outside_bytes; /* that the planner counts itself */
    size_t peak_bytes;    /* of those and the arena's together, when they last changed */
    rb_clean_up *clean_ups;

    rb_stopwatch stopwatch;
    bool stopped, out_of_time, interrupted;
    rb_status stop_reason;
    uint64_t iterations;
    double counters[RB_MAX_COUNTERS];
    size_t counter_count;
    rb_stray_count stray_count;

    rb_solution solution;
    rb_refusal refusal;
    rb_improvements improvements;
    rb_post_record post;

    /* Each is made when it is first needed. */
    double *scratch, *motion_scratch;
    rb_informed_set *informed; /* for the present goal */
};

/* Starts the clock. The caller then calls setjmp on `out_of_memory`, and makes the checker with the second.
 */
void rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena);
void rb_trial_begin_checks(rb_trial *trial);

/* Calls the planner's clean-up functions. */
void rb_trial_end(rb_trial *trial);
/* The most memory that it has held. */
size_t rb_trial_memory(const rb_trial *trial);
/* Room for two states, which any function of the trial may overwrite. */
double *rb_trial_scratch(rb_trial *trial);

/* As rb_steer, but the state lies on the edge that leads from the target to `to`. */
bool rb_steer_backward(const rb_trial *trial, const double *to, const double *target, double step,
                       double *state);

/* Room for a path of `count` rows to the present goal, which the caller fills. It replaces any earlier one.
 */
double *rb_trial_path_rows(rb_trial *trial, size_t count);
/* Call once those rows are filled. */
void rb_trial_path_done(rb_trial *trial);
rb_path rb_trial_path(const rb_trial *trial);
/* False if nothing was refused. */
bool rb_refusal_explain(const rb_refusal *refusal, rb_error *why);
/* Whether an edge of a solution passes the certification that the problem has put off, if any. */
bool rb_trial_certify_edge(rb_trial *trial, const double *from, const double *to);
/* The same for a motion. */
bool rb_trial_certify_motion(rb_trial *trial, const double *from, const rb_control *control);

#endif
