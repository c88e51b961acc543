/* An experiment's `claims`, as docs/reference/claims.md describes them. */
#ifndef BENCH_EXPERIMENT_CLAIMS_H
#define BENCH_EXPERIMENT_CLAIMS_H

#include "experiment/published.h"
#include "experiment/types.h"

typedef enum expectation_kind {
    EXPECT_RATIO,     /* on the same side of 1 as `ratio`, and about its size */
    EXPECT_DIRECTION, /* on the side of 1 that `ratio.side` gives */
    EXPECT_RANGE,     /* from `at_least` to `at_most` */
} expectation_kind;

typedef struct expectation {
    expectation_kind kind;
    printed_number ratio;     /* its value is NaN if none was published */
    double at_least, at_most; /* infinite if not given */
} expectation;

typedef struct claim {
    const char *says, *notes; /* "" for none */
    provenance from;
    measurement measured;
    expectation expected;
} claim;

typedef struct claim_list {
    published published;
    claim *items;
    size_t count;
} claim_list;

/* Reads `published` and `claims` from `root`, the whole experiment, which may be NULL. */
bool claims_read(rb_store *store, const rb_yaml *root, claim_list *list, rb_error *error);

/* For the loader: also refuses what names a problem, planner or metric that neither experiment has. `written`
 * is `e` without the options that removed some of its cells, or NULL. The report skips what only it has. */
bool claims_check(const rb_yaml *root, const experiment *e, const experiment *written, rb_error *error);

#endif
