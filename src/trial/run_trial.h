/* Running one trial from outside: what the harness calls. */
#ifndef RB_TRIAL_RUN_TRIAL_H
#define RB_TRIAL_RUN_TRIAL_H

#include "trial/trial.h"
#include "trial/verify.h"

/* Its pointers lead into the arena, and hold until the arena's next trial. */
typedef struct rb_outcome {
    rb_status status;
    bool interrupted; /* the trial was cut short from outside, and is no result */
    double seconds, cpu_seconds;
    double first_path_seconds; /* if solved: when the last goal was first reached */
    uint64_t iterations, nodes, checks, memory_bytes;
    uint64_t digest;    /* of the trees, the graphs and the path */
    double path_length; /* NaN without a path */
    double counters[RB_MAX_COUNTERS];
    rb_path path; /* no rows unless solved or invalid */
    rb_refusal refusal;
    rb_stray_count stray_count;
    rb_improvements improvements;
    rb_post_record post;       /* NaN unless a path was post-processed */
    const rb_tree *first_tree; /* each leads to the next that the trial made */
    const rb_graph *first_graph;
} rb_outcome;

/* Resets the arena, which must hold the budget's memory, and plans. The path is not verified yet. The
 * thread's floating-point modes are afterwards as they were, whatever the planner did. */
void rb_run_trial(const rb_trial_spec *spec, rb_arena *arena, rb_outcome *outcome);
/* Turns a solved outcome whose path fails verification into an invalid one. False for that, and for any other
 * outcome that is the planner's fault. */
bool rb_verify_outcome(const rb_problem *problem, rb_outcome *outcome, rb_error *why);

uint64_t rb_outcome_digest(const rb_outcome *outcome);

/* Depends on nothing else, so that every planner meets the same seeds. */
uint64_t rb_trial_seed(uint64_t experiment_seed, const char *problem_label, uint64_t trial);

#endif
