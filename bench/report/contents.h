/* All that a report has worked out from a results folder. Its tables, figures and page are made from this. */
#ifndef BENCH_REPORT_CONTENTS_H
#define BENCH_REPORT_CONTENTS_H

#include "report/cautions.h"
#include "report/claims/judge.h"
#include "report/pairwise.h"

typedef struct report_contents {
    rb_store *store;
    summary summary;
    const problem_pairs *pairs; /* for each of the summary's problems */
    curve_list curves;
    text_list cautions;
    claim_report claims;
    text_list per_trial; /* the metrics to draw for each trial */
    unsigned formats;    /* report_format bits */
} report_contents;

#endif
