/* The trials that two sides ran of one cell, matched by seed, and what ended each. */
#ifndef BENCH_COMPARE_PAIRING_H
#define BENCH_COMPARE_PAIRING_H

#include "results/results.h"

typedef enum run_side { OLD, NEW, SIDE_COUNT } run_side;

static inline run_side other_side(run_side s)
{
    return s == OLD ? NEW : OLD;
}

typedef struct trial_ref {
    const result_cell *cell;
    size_t row;
} trial_ref;

typedef struct trial_pair {
    trial_ref of[SIDE_COUNT];
    size_t round;
} trial_pair;

/* Start from all zeros. */
typedef struct matched_trials {
    trial_pair *pairs; /* in the order in which they ran */
    size_t pair_count;
    trial_ref *all[SIDE_COUNT]; /* paired or not, without repeats */
    size_t count[SIDE_COUNT];
    size_t first_pair_count; /* the pairs that are no repeats, which come first */
} matched_trials;

/* Either cell may be NULL. Repeats of earlier rounds' seeds come last, and count only for time. */
void matched_trials_add(rb_store *store, matched_trials *t, const result_cell *const cells[SIDE_COUNT],
                        size_t round, bool is_repeat);
/* Whether enough seeds are shared for the pairs alone to tell more than all trials would. */
bool trials_are_paired(const matched_trials *t);

typedef enum ending {
    ENDED_BY_ITSELF, /* solved with budget left */
    ENDED_BY_LIMIT,  /* of iterations, nodes or memory: the same on any machine */
    ENDED_BY_CLOCK,
    ENDED_BADLY, /* gave up, crashed or returned an invalid path */
} ending;

/* A planner that keeps improving is solved, and yet ended by its budget. */
ending trial_ending(trial_ref t);
double trial_value(trial_ref t, metric_index metric);
bool trial_solved(trial_ref t);
/* False for a trial that crashed or was killed, and so has no counts. */
bool trial_returned(trial_ref t);
/* Whether the clock, or a limit that the other side lacks, stopped it. Its amounts are then lower bounds. */
bool trial_is_censored(trial_ref t, const result_cell *other);
/* A limit that either side does not record is taken to be the same. */
bool work_limits_differ(const rb_budget *a, const rb_budget *b);
bool time_limits_differ(const rb_budget *a, const rb_budget *b);
bool budgets_differ(const rb_budget *a, const rb_budget *b);

typedef struct behaviour {
    size_t compared; /* pairs with digests that neither the clock nor unlike budgets cut short */
    size_t changed;
    uint64_t first_changed_trial;
} behaviour;

/* A trial has changed if its digest, status or any count has. */
behaviour behaviour_of(const matched_trials *t);

#endif
