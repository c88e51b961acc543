/* Sets our estimate and its interval against what a claim expects. docs/reference/claims.md has the rules. */
#ifndef BENCH_REPORT_CLAIMS_VERDICT_H
#define BENCH_REPORT_CLAIMS_VERDICT_H

#include "experiment/claims.h"
#include "stats/bracket.h"

typedef enum claim_verdict {
    CLAIM_REPRODUCED,
    CLAIM_SAME_DIRECTION,
    CLAIM_INCONCLUSIVE,
    CLAIM_CONTRADICTED,
    CLAIM_SKIPPED, /* the folder lacks its cells */
    CLAIM_VERDICT_COUNT,
} claim_verdict;

extern const char *const claim_verdict_names[CLAIM_VERDICT_COUNT];

typedef struct decision {
    claim_verdict verdict;
    const char *reason; /* a sentence, or "" where the verdict says it all */
} decision;

decision decide_claim(const expectation *expected, bracket ours);
/* Whether a claim expects the subject to be the higher. False if it takes no side. */
bool expects_higher(const expectation *expected);

#endif
