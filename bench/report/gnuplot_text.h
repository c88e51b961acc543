/* Writes any text as a gnuplot string that is neither run nor typeset. */
#ifndef BENCH_REPORT_GNUPLOT_TEXT_H
#define BENCH_REPORT_GNUPLOT_TEXT_H

#include <stdio.h>

void gnuplot_write_text(FILE *script, const char *text);

#endif
