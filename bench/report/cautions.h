/* What a reader must know before trusting a summary: an unfinished run, invalid paths, crashes. */
#ifndef BENCH_REPORT_CAUTIONS_H
#define BENCH_REPORT_CAUTIONS_H

#include "report/curves.h"
#include "report/text_list.h"

text_list cautions_about(rb_store *store, const summary *s);
/* Adds what is to be said of the curves that were asked for. */
void caution_about_curves(rb_store *store, text_list *list, const summary *s, const curve_list *curves);

#endif
