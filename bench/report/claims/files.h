/* A report on claims as it is printed, and as claims.txt, claims.md, claims.tex and claims.csv. */
#ifndef BENCH_REPORT_CLAIMS_FILES_H
#define BENCH_REPORT_CLAIMS_FILES_H

#include <stdio.h>

#include "report/claims/judge.h"

void claim_report_print(rb_store *store, const claim_report *report, FILE *out);
bool claim_report_write(rb_store *store, const claim_report *report, const char *folder, rb_error *error);

#endif
