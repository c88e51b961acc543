/* A judgement as it is printed, and as claims.txt, claims.md, claims.tex and claims.csv. */
#ifndef BENCH_REPORT_CLAIMS_FILES_H
#define BENCH_REPORT_CLAIMS_FILES_H

#include <stdio.h>

#include "report/claims/judge.h"

void judgement_print_text(const judgement *j, FILE *out);
bool judgement_write(const judgement *j, const char *folder, rb_error *error);

#endif
