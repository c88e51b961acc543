/* Planning from a program of your own: load a problem, solve it, and read the path. Link with
 * `pkg-config --cflags --libs rrtbench`.
 *
 * These functions never print, exit or abort. On bad input or for lack of memory, they give NULL and fill in
 * the error, unless that is NULL. Several threads may solve one problem at once, but only one may load at a
 * time.
 */
#ifndef RRTBENCH_SOLVE_H
#define RRTBENCH_SOLVE_H

#include "problem.h"

RB_BEGIN_API

typedef struct rb_problem rb_problem;

/* Loads a file that holds one problem, in any format that `rrtbench check` reads. `kinds` adds the program's
 * own, as &rrtbench_problems, or is NULL; what they point to must outlast the problem. The caller frees the
 * problem. */
rb_problem *rb_problem_load(const char *path, const rb_problem_plugin *kinds, rb_error *error);
/* The same from YAML, as for an entry of an experiment's `problems`: "{file: arm.yaml, links: 20}". Paths in
 * it are relative to the working folder. */
rb_problem *rb_problem_parse(const char *yaml, const rb_problem_plugin *kinds, rb_error *error);
/* What its files hold that is not honoured, one message for each index from 0, and then NULL. The problem
 * owns the text. */
const char *rb_problem_warning(const rb_problem *problem, size_t index);
/* NULL is allowed. Results outlast their problem. */
void rb_problem_free(rb_problem *problem);

/* What a trial may spend. Zero means no limit, or for memory 2 GB. Limit seconds or iterations. */
typedef struct rb_budget {
    double seconds;
    uint64_t iterations;
    uint64_t nodes;
    size_t memory_bytes;
} rb_budget;

/* One trial, as a row of trials.csv has it. Later releases may add members at the end. */
typedef struct rb_result {
    rb_status status;
    const char *flaw; /* why the status is RB_INVALID or RB_CRASHED; otherwise "" */
    /* The verified path, row after row; no rows unless it is solved. A row is a state, and with dynamics also
     * the control that leaves it and that control's seconds. */
    const double *path;
    size_t rows, columns;
    double path_length; /* its cost; NaN without a path */
    double seconds;
    uint64_t iterations, nodes, checks, digest;
} rb_result;

/* Runs one trial on the calling thread, and verifies its path. `planner` is YAML, as for an entry of an
 * experiment's `planners`: "rrt" or "{type: rrt, step: 0.1}". `planners` adds the program's own, as
 * &rrtbench_plugin, or is NULL. The seed of a row of trials.csv repeats that row. A NULL budget is the
 * problem's own `budget`, or else 10 s. A planner's prepared data is built anew in each call. A trial that
 * finds no path is a result and no failure. The caller frees the result. */
rb_result *rb_solve(const rb_problem *problem, const char *planner, const rb_plugin *planners, uint64_t seed,
                    const rb_budget *budget, rb_error *error);
/* NULL is allowed. */
void rb_result_free(rb_result *result);
/* As trials.csv has it, such as "solved". The text is constant. */
const char *rb_status_name(rb_status status);

RB_END_API

#endif
