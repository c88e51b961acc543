/* A reproduction as one Markdown page, such as docs/studies/reproduction.md. */
#ifndef BENCH_REPORT_CLAIMS_REPRODUCTION_PAGE_H
#define BENCH_REPORT_CLAIMS_REPRODUCTION_PAGE_H

#include <stdio.h>

#include "report/claims/reproduction.h"

/* Where the experiments whose names start with `prefix` are discussed. The first that fits is taken. */
typedef struct discussion {
    const char *prefix, *page;
} discussion;

typedef struct page_links {
    const char *rules; /* the page that explains verdicts, or NULL */
    const discussion *discussions;
    size_t discussion_count;
} page_links;

void reproduction_print(const reproduction *all, const page_links *links, FILE *out);

#endif
