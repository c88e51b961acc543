#include "report/claims/verdict.h"

/* The factor within which two ratios count as the same size. It is fixed, so that no claim can be eased. */
#define SAME_SIZE 1.5

const char *const claim_verdict_names[CLAIM_VERDICT_COUNT] = {"reproduced", "same direction", "inconclusive",
                                                              "contradicted", "skipped"};

bool expects_higher(const expectation *expected)
{
    if (expected->kind == EXPECT_RANGE)
        return expected->at_least >= 1;
    return expected->ratio.side == BOUND_ABOVE ||
           (expected->ratio.side == BOUND_NONE && expected->ratio.value > 1);
}

static decision decide_range(const expectation *e, bracket ours)
{
    if (ours.low >= e->at_least && ours.high <= e->at_most)
        return (decision){CLAIM_REPRODUCED, ""};
    /* A trial that was stopped at the limit needs more than the limit, so the maximum exceeds it. */
    const bool stopped_at_limit = ours.low == e->at_most && ours.least == ours.low && isinf(ours.most);
    if (ours.high < e->at_least || ours.low > e->at_most || stopped_at_limit)
        return (decision){CLAIM_CONTRADICTED, ""};
    return (decision){CLAIM_INCONCLUSIVE, "The interval reaches both sides of the limit."};
}

/* `paper` is below 1, or NaN for a direction alone. The tolerance shrinks with the effect, since otherwise
 * any small effect would reproduce any other. */
static decision decide_ratio(double paper, bool paper_is_bound, bracket ours)
{
    const double tolerance = fmin(SAME_SIZE, 1 / paper);
    const double least = paper_is_bound ? 0 : paper / tolerance, most = paper * tolerance;
    if (ours.low > 1)
        return (decision){CLAIM_CONTRADICTED, ""};
    if (ours.high >= 1 && ours.low > most)
        return (decision){CLAIM_INCONCLUSIVE,
                          "The interval includes 1, and rules out an effect as large as the paper's."};
    if (ours.high >= 1)
        return (decision){CLAIM_INCONCLUSIVE, "The interval includes 1."};
    if (isnan(paper) || (ours.least >= least && ours.most <= most))
        return (decision){CLAIM_REPRODUCED, ""};
    if (ours.least > most)
        return (decision){CLAIM_SAME_DIRECTION, "Our effect is smaller than the paper's."};
    if (ours.most < least)
        return (decision){CLAIM_SAME_DIRECTION, "Our effect is larger than the paper's."};
    return (decision){CLAIM_SAME_DIRECTION, "Unsolved trials leave the size of our effect open."};
}

decision decide_claim(const expectation *expected, bracket ours)
{
    if (bracket_is_absent(ours))
        return (decision){CLAIM_INCONCLUSIVE,
                          "No trial that the estimator uses has a value for this metric."};
    if (bracket_says_nothing(ours))
        return (decision){CLAIM_INCONCLUSIVE, "Too many trials are unsolved to tell."};
    if (expected->kind == EXPECT_RANGE)
        return decide_range(expected, ours);
    if (ours.low == 0 && isinf(ours.high))
        return (decision){CLAIM_INCONCLUSIVE, "Too few trials, or scenes, are solved to give an interval."};
    const bool is_bound = expected->ratio.side != BOUND_NONE;
    if (expects_higher(expected))
        return decide_ratio(1 / expected->ratio.value, is_bound, bracket_inverted(ours));
    return decide_ratio(expected->ratio.value, is_bound, ours);
}
