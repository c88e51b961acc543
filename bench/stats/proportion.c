#include "stats/proportion.h"

#include "stats/distributions.h"

estimate proportion_estimate(size_t successes, size_t trials)
{
    if (trials == 0)
        return no_estimate();
    const double won = (double)successes;
    const double lost = (double)(trials - successes);
    return estimate_of(won / (double)trials, successes == 0 ? 0 : beta_quantile(INTERVAL_TAIL, won, lost + 1),
                       successes == trials ? 1 : beta_quantile(1 - INTERVAL_TAIL, won + 1, lost));
}
