/* Writes any text as a gnuplot string that is neither run nor typeset. */
#ifndef BENCH_DRAW_GNUPLOT_TEXT_H
#define BENCH_DRAW_GNUPLOT_TEXT_H

#include <stdio.h>

void gnuplot_write_text(FILE *script, const char *text);

#endif
